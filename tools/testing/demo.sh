#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The main job, in a guest: insmod crcx.ko, then crcx-af FILE.
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"

file=$1
if [ ! -f "$file" ] || [ ! -r "$file" ]; then
	die "$file: not a file that can be read (try: make demo FILE=README.md)"
fi
[ "$(stat -Lc %s -- "$file")" -le $((1 << 30)) ] ||
	die "$file: the guest holds it in memory, so the limit is 1 GiB"

kernel=own title='your kernel'
if [ -z "${CRCX_IMAGE:-}${CRCX_HEADERS:-}" ] && debian_release >/dev/null; then
	kernel=6.12 status=0
	folder=$("$TOP/scripts/kernel.sh" $kernel) || status=$?
	if [ $status = $UNAVAILABLE ]; then
		note "taking the newest kernel of another series instead"
		kernel=native
		folder=$("$TOP/scripts/kernel.sh" $kernel)
	elif [ $status != 0 ]; then
		exit $status
	fi
	release=$(ls "$folder/lib/modules")
	title="Debian's kernel $release"
fi
module=$("$TOP/scripts/module.sh" $kernel)

# It keeps its name as given, unless that would lead out of the guest's /demo.
name=$file
[[ $name == /* || /$name == */../* || $name == - ]] && name=./${file##*/}

note "booting $title under QEMU, with no network"
# shellcheck disable=SC2016
exec "$TOP/tools/testing/guest.sh" -p "$BUILD/crcx-af" -f "$module" -t crcx.ko \
	-f "$file" -t "demo/$name" $kernel bash -ec '
	cd /demo
	echo "guest# insmod crcx.ko"
	insmod /crcx.ko
	modprobe -q af_alg || true
	if [ -e /proc/sys/crypto/af_alg_restrict ]; then
		echo "guest# sysctl -w crypto.af_alg_restrict=0"
		sysctl -qw crypto.af_alg_restrict=0
	fi
	echo "guest# crcx-af -v --engine kernel $1"
	crcx-af -v --engine kernel -- "$1"' demo "$name"
