# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# identify's odds, and the framing of real protocols in identify, verify and encode.

# answer NUMBER FILTER: a member of that answer, from 1, in the JSON that identify has just printed
answer() {
	sed -n "$1p" <<<"$out" | jq -r "$2"
}

# finds 'FRAME...' ARGUMENTS [OPTION]...: the first answer has these arguments, and they verify
# each frame.
finds() {
	local frames args

	type -P jq >/dev/null || skip 'jq is not installed'
	frames=$(tr -s ' \t\n' '\n' <<<"$1")
	out=$(frame identify --json "${@:3}" <<<"$frames") || [ $? = 1 ]
	args=$(answer 1 '.args | join(" ")')
	same "$args" "$2"
	# shellcheck disable=SC2086
	frame verify $args --input hex <<<"$frames"
}

test_zeros_and_a_counter_prove_nothing() {
	finds 'aa0000000000aa aa0001000000ab aa0002000000ac' '--check sum8'
	same "$(answer 1 '.chance > 0.001')" true
	contains "$out" 'differ too little'
	finds '0000002a10000025 0000002a10000034 0000002a00000017' '--check negnibblesum4+0x4'
	same "$(answer 1 '.chance > 0.001')" true
}

test_a_repair_says_how_often_it_is_wrong() {
	expect 1 frame verify -a CRC-8/MAXIM-DOW --repair --hex 500a4b467fff0c10e8
	contains "$out" 'repaired: 500a6b' 'looks like one flipped bit 72 times in 256'
}

test_what_the_user_knows_improves_the_odds() {
	local frames='F005010401024463F3 F00500020100348AF3' chance=1 options
	local args='-a CRC-16/KERMIT --cover=1:-3 --at=-3 --byte-order=little'

	for options in '' --at=-3 '--at=-3 --cover=1:-3' '--at=-3 --cover=1:-3 --poly=0x11021' \
		'--at=-3 --cover=1:-3 -a kermit'; do
		# shellcheck disable=SC2086
		finds "$frames" "$args" $options
		same "$options: $(answer 1 ".chance < $chance")" "$options: true"
		chance=$(answer 1 .chance)
	done
	expect 1 frame identify -a modbus F005010401024463F3
}

test_a_frame_with_two_checks() {
	finds 'a95f64d6dd99 589c1f7800a3 440665425134 ec38008de3ba 331dfd3b4da5 2724163187a3' '--check xor8'
	same "$(answer 2 '.args | join(" ")')" '-a CRC-8/SAE-J1850 --cover=0:-2 --at=-2'
	contains "$out" 'a second check'
}

test_flags_and_stuffing() {
	local ppp=7eff7d23c0217d217d217d207d24d1b57e scheme sent

	finds $ppp '-a CRC-16/IBM-SDLC --stuffing=ppp --byte-order=little'
	prints $ppp frame encode -a x25 --stuffing ppp --hex ff03c02101010004
	# The XOR of this message is 00.
	while read -r scheme sent; do
		prints "$sent" frame encode --check xor8 --stuffing "$scheme" --hex 7e7d00c0db1008
		expect 0 frame verify --check xor8 --stuffing "$scheme" --hex "$sent"
	done <<-EOF
		hdlc 7e7d5e7d5d00c0db1008007e
		jt808 7e7d027d0100c0db1008007e
		slip c07e7d00dbdcdbdd100800c0
		dle 10027e7d00c0db101008001003
		cobs 037e7d05c0db10080100
	EOF
	prints 011111101111101001111110 frame encode --poly 11 --stuffing hdlc-bits --bits 111111
	expect 1 frame verify -a x25 --stuffing hdlc --hex 7eff7e03d1b57e
	for scheme in hdlc slip dle cobs; do
		finds "$(for sent in 017e10c0 02007d11db 0310c07e00; do
			frame encode -a crc32 --stuffing $scheme --hex $sent
		done)" "-a CRC-32/ISO-HDLC --stuffing=$scheme --byte-order=little"
	done
}

test_a_byte_that_is_checked_but_not_sent() {
	local mavlink=(-a crc16mcrf4xx --cover 1:-2 --suffix 32) i

	prints fe094e0101000000000002035104031c7f frame encode "${mavlink[@]}" \
		--hex FE094E010100000000000203510403
	finds "$(for i in 4e 4f 50 51; do
		frame encode "${mavlink[@]}" --hex FE09${i}010100000000${i}0203510403
	done)" '-a CRC-16/MCRF4XX --cover=1:-2 --at=-2 --suffix=32 --byte-order=little'
	finds "$(for i in 030000000a 0400010002 06000100; do
		frame encode -a modbus --hex 01$i | cut -c3-
	done)" '-a CRC-16/MODBUS --prefix=01 --byte-order=little'
}

test_a_crc_after_each_block() {
	local dnp=(-a crc16dnp --block '8,16') size

	finds BEEF92BEEF92 '-a CRC-8/NRSC-5 --block=2'
	prints beef92beef92 frame encode -a crc8nrsc5 --block 2 --hex beefbeef
	expect 1 frame verify -a crc8nrsc5 --block 2 --hex beef92beee92
	contains "$out" 'block 2'
	# A real DNP3 request to select an output: the header, a whole block, and a short one
	prints 05641ac403000400c9b7c1c1030c0128010001000301640000007b5e6400000000005b \
		frame encode "${dnp[@]}" --hex '05641ac403000400 c1c1030c012801000100030164000000 6400000000'
	# Each block is a frame of its own without --block.
	prints "$(frame encode -a crc16dnp --string 12345678)$(frame encode -a crc16dnp --string abc)" \
		frame encode "${dnp[@]}" --string 12345678abc
	finds "$(for size in 13 30 44; do
		frame encode "${dnp[@]}" --string "$(seq -s, $size 99 | cut -c-$size)"
	done)" '-a CRC-16/DNP --block=8,16 --byte-order=little'
}

test_a_narrow_crc_and_words() {
	finds '400000000095 48000001AA87 770000000065 694000000077 7A00000000FD 510000000055' \
		'-a CRC-7/MMC --shift=1 --spare=01'
	prints 48000001aa87 frame encode -a crc7mmc --shift 1 --spare 01 --hex 48000001aa
	expect 1 frame verify -a crc7mmc --shift 1 --spare 01 --hex 48000001aa86
	finds 'a6342fa0fdb8b294465e8c76 d97fc6103d92089b7b7cbadd 25fa5e039f52a8e89313115c' \
		'-a CRC-32/MPEG-2 --word=4 --byte-order=little'
	prints a6342fa0fdb8b294465e8c76 frame encode -a crc32mpeg2 --word 4 --byte-order little \
		--hex a6342fa0fdb8b294
	expect 1 frame verify -a crc32mpeg2 --word 4 --byte-order little --repair \
		--hex a7342fa0fdb8b294465e8c76
	contains "$out" 'repaired: a6342fa0fdb8b294465e8c76'
}

test_sums_of_nibbles_and_masked_sums() {
	finds '0200000C 0200001B 0200002A 02000039 02059D2F 0204B238' '--check negnibblesum4+0xe'
	prints 02059d2f frame encode --check negnibblesum4+e --hex 02059d20
	finds 'ff55fd3feb3c27 ff559250b79774 ff554a9b528b86 ff556963632114 ff55a461b55e5c
		ff55f55b7beaf1 ff55fd809a9af5 ff559e925b7940' '--check sum8^0x44 --cover=2:-1 --at=-1'
	prints ff55fd3feb3c27 frame encode --check sum8^44 --cover 2:-1 --hex ff55fd3feb3c
}
