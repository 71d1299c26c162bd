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
module=$("$TOP/scripts/module.sh" 6.12)

# It keeps its name as given, unless that would lead out of the guest's /demo.
name=$file
[[ $name == /* || /$name == */../* || $name == - ]] && name=./${file##*/}

note "booting Debian's 6.12 kernel under QEMU, with no network"
# shellcheck disable=SC2016
exec "$TOP/tools/testing/guest.sh" -p "$BUILD/crcx-af" -f "$module" -t crcx.ko \
	-f "$file" -t "demo/$name" 6.12 bash -ec '
	cd /demo
	echo "guest# insmod crcx.ko"
	insmod /crcx.ko
	echo "guest# crcx-af -v --engine kernel $1"
	crcx-af -v --engine kernel -- "$1"' demo "$name"
