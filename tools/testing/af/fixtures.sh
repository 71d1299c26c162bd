#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Make the files that the tests hash, and "values": their CRCs according to other programs.
set -euo pipefail

mkdir -p "$1"
cd "$1"
seq 1 1500000 >large	# 10 MiB, which -j cuts into pieces
head -c 70001 large >medium
{ cat large && head -c 1048576 /dev/zero; } >grown
head -c 1048576 large >disk
truncate -s 4G huge
printf 'beyond 4 GiB' >>huge

gzip_crc() {
	gzip -1 <"$1" | tail -c 8 | od -An -tx4 -N4 | tr -d ' '
}

# One thread makes one block, whose check covers the whole file.
xz_crc() {
	xz -0 -T1 --check=crc64 <"$1" >packed.xz
	xz --robot -lvv packed.xz | awk '$1 == "block" { print $11 }'
}

{
	for file in large medium grown disk; do
		echo "${file^^}_CRC32=$(gzip_crc $file)"
		echo "${file^^}_CRC32C=$(rhash -p '%{crc32c}' $file)"
		echo "${file^^}_CRC64=$(xz_crc $file)"
	done
	echo "HUGE_CRC32C=$(rhash -p '%{crc32c}' huge)"
} >values.new
rm huge grown packed.xz
mv values.new values
