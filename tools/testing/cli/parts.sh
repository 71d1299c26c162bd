# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# --range and --combine.

# Users keep these. The literals must be read by every later release.
test_records_of_version_1() {
	nine a
	prints 'crcx-part/1 CRC-32/ISO-HDLC 0 4 9be3e0a3' af --range 0:4 a
	prints 'cbf43926  -' af --combine < <(lines 'crcx-part/1 CRC-32/ISO-HDLC 4 5 131da070' \
		'# a comment' 'crcx-part/1 crc32 0 4 m+Pgow==' '')
	prints 'width=9,poly=0x00e,init=0x000,refin=false,refout=false,xorout=0x000 (-) = 01e8' \
		af --combine --tag <<<'crcx-part/1 width=9,poly=0x20e 0 9 01e8'
}

test_parts_join_in_any_order() {
	with_fixtures large
	af -a crc64xz --range 9M: large >one
	af -a crc64xz --range 1:9437183 -j2 --base64 large >two
	af -a crc64xz --range 0:1 large >>one
	af -a crc64xz --range 1:0 large >>two
	prints "$LARGE_CRC64  -" af --combine one two
}

test_range_of_a_pipe() {
	prints 'crcx-part/1 CRC-32/ISO-HDLC 2 9 cbf43926' af --range 2:9 < <(printf ab123456789cd)
	refuses 1 'passes the end' af --range 2:9 < <(printf ab1234)
	refuses 1 'passes the end' af --range 7: < <(printf ab1234)
}

test_bad_ranges() {
	nine a
	refuses 1 'passes the end' af --range 5:5 a
	refuses 1 'passes the end' af --range 10: a
	refuses 2 'is not OFFSET:LENGTH' af --range 5 a
	refuses 2 'is not OFFSET:LENGTH' af --range -1:2 a
	refuses 2 'is not OFFSET:LENGTH' af --range 0:99999999T a
	refuses 2 'takes one FILE' af --range 0:1 a a
}

test_parts_that_do_not_join() {
	local first='crcx-part/1 crc32 0 4 9be3e0a3'

	refuses 1 'nothing covers 4:1' af --combine < <(lines "$first" 'crcx-part/1 crc32 5 1 00000000')
	refuses 1 'nothing covers 0:4' af --combine <<<'crcx-part/1 crc32 4 5 131da070'
	refuses 1 overlaps af --combine < <(lines "$first" "$first")
	refuses 1 '-:2: mixed models' af --combine < <(lines "$first" 'crcx-part/1 crc8 4 1 00')
	refuses 1 'mixed models' af --combine -a crc32c <<<"$first"
	refuses 1 'not a digest' af --combine <<<"${first}0"
	refuses 1 'crcx-part/2 is not a format' af --combine <<<"${first/1/2}"
	refuses 1 'no part records' af --combine </dev/null
}
