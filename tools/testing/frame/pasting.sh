# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# crcx-frame on bytes as people paste them, and on layouts and checks other than a last CRC.

test_pasted_forms() {
	local text

	for text in "b'\\x04\\x03\\x01!\\x00\\x01\\xd5\\xa9'" '0000  04 03 01 21 00 01 d5 a9   ...!....' \
		'uint8_t f[8] = { 0x04, 0x03, 0x01, 0x21, /* count */ 0x00, 0x01, 0xd5, 0xa9 };' \
		'  can0  123   [8]  04 03 01 21 00 01 D5 A9' '(1.000000) can0 123#040301210001D5A9' \
		'*040301210001D5A9;' '[00] {64} 04 03 01 21 00 01 d5 a9'; do
		prints 'good, residue 0000' frame verify -a modbus --hex "$text"
	done
	expect 0 frame verify -a crc8nrsc5 --hex '[00] {88} ff a8 51 f2 52 00 01 04 5d 06 0e'
	prints 0103313200012b39 frame encode -a modbus --hex '\x01\x0312\x00\x01'
	prints 'good, residue 0000' frame verify -a modbus --decimal '4, 3, 1, 33, 0, 1, -43, 169'
}

test_a_decimal_number_in_a_list_is_never_taken_for_hex() {
	local list

	for list in '{0x04, 0x03, 1, 33, 0, 1, 0xd5, 0xa9}' '4, 3, 1, 33, 0, 1, -43, -87' '[-1, 2, 3]'; do
		refuses 2 'decimal or negative numbers' frame verify -a modbus --hex "$list"
	done
	prints 'good, residue 0000' frame verify -a modbus --hex 'data = {0x04, 0x03, 1, 33, 0, 1, -43, 0xa9}'
	prints 'good, residue 0000' frame verify -a modbus --hex '0x04, 03, 01, 21, 00, 01, d5, a9'
}

test_dumps_give_their_bytes_alone() {
	local dump len

	type -P xxd hexdump || skip 'xxd and hexdump must be installed'
	for len in 3 16 17 61 100; do
		{ printf 'be ef 12 34 cafe' && head -c 64 /dev/zero && seq 20; } >all
		head -c $len all >data
		for dump in xxd 'xxd -g1' 'xxd -i' 'hexdump -C' 'od -Ax -tx1z' 'od -An -v -tx1'; do
			expect 0 frame encode -a crc32 --hex "$($dump <data)"
			same "$dump: $out" "$dump: $(frame encode -a crc32 data | xxd -p -c 999)"
		done
	done
}

test_what_encode_prints_is_verified() {
	expect 0 frame verify -a x25 < <(frame encode -a x25 --string T)
	expect 1 frame verify -a x25 --input binary < <(frame encode -a x25 --string T)
	printf '\xef\xbb\xbf# two good\r\n033f5bec\r\n\r\n54D9E4\r\n54d9e5' >capture
	expect 1 frame verify -a x25 capture
	same "$(grep -c 'good, res' <<<"$out") $(grep -c 'bad, res' <<<"$out")" '2 1'
}

test_a_name_that_is_also_hex() {
	printf '033f5bec\n54d9e4\n' >2024-01-15
	refuses 2 'both a file and a frame' frame identify 2024-01-15
	expect 0 frame identify ./2024-01-15
	contains "$out" CRC-16/IBM-SDLC
}

test_layouts() {
	prints f00500020100348af3 frame encode -a kermit --cover 1:-3 --at -3 --hex f00500020100f3
	expect 0 frame verify -a kermit --cover 1:-3 --at -3 --hex F005010401024463F3
	expect 0 frame verify --check fletcher8 --cover 2:-2 --byte-order little \
		--hex b56206040400ff87000094f5
	# An IPv4 header, and a sentence of NMEA 0183
	expect 0 frame verify --check internet --at 10 --field-as 00 \
		--hex 45000073000040004011b861c0a80001c0a800c7
	expect 0 frame verify --check xor8 --ascii --cover 1:-3 \
		--string "\$GPGLL,4916.45,N,12311.12,W,225444,A*31"
	refuses 2 'too short for the places of --cover' frame verify -a kermit --cover 9:3 --hex F005010401024463F3
}

test_repair() {
	expect 1 frame verify -a crc24modes --hex 8D4840D6202C4371C32CE0576098 --repair
	contains "${out,,}" 'bit 48' 8d4840d6202cc371c32ce0576098
}

test_hints_at_a_polynomial_in_another_notation() {
	expect 0 frame encode --model 'width=16 poly=0xa001 refin=true' --string 123456789
	contains "$out$err" adaf 0x8005
	expect 0 frame encode --poly 0x1021 --bits 1
	contains "$err" 0x11021
	prints 313233343536373839e5cc frame encode --model 'width=16 poly=0x1021 nondirect=0xffff' \
		--string 123456789
}
