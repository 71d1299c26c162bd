#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Installs the current CRC libraries from conda-forge into the cache, and prints the option that
# makes crcx-bench race them. Without micromamba it prints nothing, and the system's are raced.
set -eu
prefix=${CRCX_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/crcx}/peers

command -v micromamba >/dev/null || exit 0
# They are fetched again after a month, so that the race stays with current versions.
if [ -z "$(find "$prefix/complete" -mtime -30 2>/dev/null)" ]; then
	rm -rf "$prefix"
	if ! micromamba create -q -y -p "$prefix" -c conda-forge --override-channels \
		isa-l libdeflate zlib-ng aws-checksums >&2; then
		echo "conda-forge's libraries could not be installed, so the system's are raced" >&2
		exit 0
	fi
	touch "$prefix/complete"
fi
echo "--peers=$prefix/lib"
