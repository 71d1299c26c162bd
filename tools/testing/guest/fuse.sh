# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Files whose size is false, and whose page cache is not what read() gives.
# shellcheck source=/dev/null
. /fixtures/values
load && modprobe fuse && mkdir /medium /large || exit
crcx-test-fuse /fixtures/medium /medium && crcx-test-fuse /fixtures/large /large || exit

test_the_digest_is_of_what_read_gives() {
	local engine file

	for engine in kernel user; do
		for file in /medium/{small,large,none,edge,clock}; do
			prints "$MEDIUM_CRC32  $file" crcx-af --engine $engine "$file"
			prints "$MEDIUM_CRC32  -" crcx-af --engine $engine <"$file"
		done
	done
	prints "$LARGE_CRC32  /large/small" crcx-af --engine kernel -j2 /large/small
	prints "$LARGE_CRC32  /large/large" crcx-af --engine kernel -j2 /large/large
}

test_a_range_follows_the_content() {
	prints "$(crcx-af --engine user --range 60000: /fixtures/medium)" \
		crcx-af --engine kernel --range 60000: /medium/small
	refuses 1 'passes the end' crcx-af --engine kernel --range 80000: /medium/large
	refuses 1 'passes the end' crcx-af --engine kernel --range 60000:20000 /medium/large
}
