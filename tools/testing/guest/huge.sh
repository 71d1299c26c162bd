# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# shellcheck source=/dev/null
. /fixtures/values

test_a_file_over_4_gib() {
	load
	truncate -s 4G huge
	printf 'beyond 4 GiB' >>huge
	prints "$HUGE_CRC32C  huge" crcx-af --engine kernel -a crc32c huge
}
