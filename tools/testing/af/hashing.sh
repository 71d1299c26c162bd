# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Every kind of input.

test_engine_is_the_one_asked_for() {
	nine a
	prints 'cbf43926  a' af -v a
	contains "$err" "engine $ENGINE, implementation "
}

test_values_of_gzip_rhash_and_xz() {
	with_fixtures medium large
	prints "$(lines "$MEDIUM_CRC32  medium" "$LARGE_CRC32  large")" af -j1 medium large
	prints "$LARGE_CRC32C  large" af -j2 -a crc32c large
	prints "$LARGE_CRC64  large" af -j3 -a CRC-64/XZ large
}

test_several_crcs_of_one_pass() {
	with_fixtures medium large
	prints "$(lines "CRC-32/ISCSI (large) = $LARGE_CRC32C" "CRC-64/XZ (large) = $LARGE_CRC64")" \
		af -j2 -a crc32c,crc64xz large
	prints "$(lines "CRC-32/ISO-HDLC (-) = $MEDIUM_CRC32" "CRC-32/ISCSI (-) = $MEDIUM_CRC32C")" \
		af -a crc32 -a crc32c < <(cat medium)
}

test_pieces_join_for_odd_models() {
	local models=crc5usb,crc10atmflushed,crc12umts,crc16x25wire

	with_fixtures large
	prints "$(crcx-af --engine user -j1 -a $models large)" af -j2 -a $models large
}

test_empty_input() {
	: >empty
	prints '00000000  empty' af empty
	prints 'ffff  -' af -a modbus </dev/null
	prints 'ffff  -' af -a modbus < <(:)
	prints 'ffff  -' af -a modbus --string ''
}

test_standard_input() {
	with_fixtures large
	prints "$LARGE_CRC32  -" af < <(cat large)
	prints 'cbf43926  -' af - < <(printf 1234 && sleep 0.2 && printf 56789)
	prints "$(lines "$LARGE_CRC32  -" '00000000  -')" af -j2 - - <large
	printf 'skipped\n123456789' >two
	{ read -r _ && prints 'cbf43926  -' af; } <two
}

test_closed_standard_input() {
	refuses 1 '-: Bad file descriptor' af <&-
}

test_files_with_a_false_size() {
	local file

	for file in /proc/version /sys/devices/system/cpu/possible; do
		cat $file >copy
		prints "$(rhash -p '%c' copy)  $file" af $file
	done
}

test_message_on_the_command_line() {
	local hex

	prints 'cbf43926  -' af --string 123456789
	for hex in 0373 '03 73' 0x03,0x73 03:73 '\x03\x73' '{ 0x3, 0X73 }' 0x030x73 0x0373; do
		prints '61  -' af -a crc8 --hex "$hex"
	done
	refuses 2 'odd number of digits (3)' af --hex 037
	refuses 2 '"g" at column 5' af --hex '03 7g'
	refuses 2 'takes no FILE' af --string a b
}

test_other_files_follow_a_bad_one() {
	nine a b
	mkdir folder
	expect 1 af a missing folder b
	same "$out" "$(lines 'cbf43926  a' 'cbf43926  b')"
	contains "$err" 'crcx-af: missing: No such file' 'crcx-af: folder: Is a directory'
}

test_output_keeps_the_order() {
	local i names=(large) wanted="$LARGE_CRC32  large"

	with_fixtures large
	for ((i = 0; i < 700; i++)); do
		nine "f$i"
		names+=("f$i")
		wanted+=$'\n'"cbf43926  f$i"
	done
	prints "$wanted" af -j 8 "${names[@]}"
}

test_walk() {
	mkdir -p top/b top/empty
	nine top/b/z top/a top/C top/.hidden
	mkfifo top/fifo
	ln -s .. top/b/up
	ln -s self top/self
	ln -s a top/link
	af -r top/ >top/list 2>notes
	same "$(<top/list)" "$(printf 'cbf43926  top/%s\n' .hidden C a b/z link)"
	contains "$(<notes)" top/fifo top/b/up top/self top/list
	ln -s nowhere top/dangling
	expect 1 af -r top
	contains "$err" 'top/dangling: No such file'
}

test_usage() {
	refuses 2 'no such option' af --nonsense
	refuses 2 'needs a value' af -a
	refuses 2 '-j: "0"' af -j 0
	refuses 2 '--engine: "fast"' af --engine fast
	refuses 2 '--json: cannot be used with --tag' af --tag --json
	refuses 2 'with -c' af --quiet
	expect 0 af --help
	contains "$out" Examples
}
