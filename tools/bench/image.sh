#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# crcx-image beside srec_cat: each stamps the CRC-32 of 64 MiB, in TMPDIR, which needs 1 GiB.
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"

type -P srec_cat time >/dev/null || die "srec_cat and GNU time are needed (try: make deps bench-image)"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

size=$((${MIB:-64} * 1024 * 1024 - 5))
head -c $size /dev/urandom >image.binary
objcopy -I binary -O ihex image.binary image.intel
objcopy -I binary -O srec image.binary image.motorola

measure() {
	command time -f '%e %M' "$@" 2>&1 >/dev/null | tail -n 1
}

printf '%-10s %8s %8s %8s %11s %8s\n' '' 'sum s' 'stamp s' MiB 'srec_cat s' faster
for format in binary intel motorola; do
	read -r sum _ < <(measure "$BUILD/crcx-image" sum image.$format)
	read -r ours memory < <(measure "$BUILD/crcx-image" stamp --at $size -o ours image.$format)
	read -r theirs _ < <(measure srec_cat image.$format -$format -crc32-l-e $size -o theirs -$format)
	"$BUILD/crcx-image" verify --at $size theirs >/dev/null
	awk "BEGIN { printf \"%-10s %8.2f %8.2f %8d %11.2f %8.1f\n\", \"$format\", $sum, $ours,
		$memory / 1024, $theirs, $theirs / ($ours + 0.005) }"
done
