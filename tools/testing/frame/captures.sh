# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# crcx-frame identify on frames as they are captured; forge, analyze and choose.

# identifies 'FRAME...' PART...: the first answer has each part.
identifies() {
	expect "${STATUS:-0}" "$BUILD/crcx-frame" identify <(tr -s ' \t\n' '\n' <<<"$1")
	contains "$(head -n 2 <<<"$out")" "${@:2}"
}

test_checks_between_a_header_and_a_trailer() {
	identifies 'F005010401024463F3 F005010103313037EDF5F3 F00500020100348AF3' CRC-16/KERMIT
	contains "$out" '--cover=1:-3'
	identifies 0028005107655923d6be898e40180102030405c60201040e09424243206d6963726f3a62697454f08a19a5 \
		CRC-24/BLE
	identifies '570000C0F0C1FFFF 0A0100C0F0C1FFFF ED0200C0F0C1FFFF B00300C0F0C1FFFF 3E0400C0F0C1FFFF
		630500C0F0C1FFFF 840600C0F0C1FFFF D90700C0F0C1FFFF 850800C0F0C1FFFF' poly=0x1d xorout=0x8f
}

test_checks_that_are_no_crc() {
	STATUS=1
	identifies '5343cf02020100de4544 5343cf02020200dd4544 5343ca02020301d84544 5343ca02020302db4544
		5343ca02020308d14544' xor8
	identifies 'a31234562000530f a312345640000be7 a31234564000431f a3123456400023ff a312345680002440' sum8
	identifies b56206040400ff87000094f5 fletcher8
}

test_damaged_frames_are_named() {
	identifies '14d0904d89c6d03746540301df001101003b00c90c1607
		14d0904d89e6d03715c10304df001100003b0010e73b58
		14d0904d89c6d03745900302df001100003b00c34852fc' CRC-16/CMS
	contains "$out" 'bit 42' 'bit 183'
}

test_frames_that_say_little_claim_little() {
	local i

	for i in {0..15}; do
		frame encode -a crc32 --hex "$(printf %02x1122 "$i")"
	done >counters
	"$BUILD/crcx-frame" identify --width 16 counters >said || true
	lacks "$(cat said)" 'under 1 in'
	identifies "$(for i in {1..8}; do
		frame encode --model 'width=8 poly=0x1d init=0x6c' --string "frame-$i"
	done)" SAE-J1850
	contains "$out" 'one length'
}

# Each command of the page $1 prints what the page shows.
page_is_true() {
	local guide=$TOP/docs/$1 line count=0

	# shellcheck disable=SC2016
	sed -n '/^```text$/,/^```$/{//!p}' "$guide" >capture.txt
	while read -r line; do
		PATH=$BUILD:$PATH bash -c "$line" >said || true
		contains "$(cat "$guide")" "\$ $line"$'\n'"$(cat said)"$'\n'
		count=$((count + 1))
	done < <(sed -n 's/^\$ //p' "$guide")
	[ $count -ge 3 ]
}

test_the_guide_to_identifying() {
	page_is_true choosing.md
}

test_the_worked_example_of_the_algebra() {
	page_is_true algebra.md
}

test_the_examples_of_the_readme() {
	page_is_true ../README.md
}

test_forge() {
	prints 3132333435363738398714f65f frame forge -a jamcrc --target deadbeef --string 123456789
	seq 100000 >data
	frame forge -a crc32 --target 12345678 --at 1000 < <(cat data) >forged
	same "$(gzip <forged | tail -c 8 | od -An -N4 -tx1)" ' 78 56 34 12'
	cmp -n 1000 data forged
	cmp -i 1004 data forged
	frame forge -a crc32 --target 0 data >forged
	same "$(gzip <forged | tail -c 8 | od -An -N4 -tx1)" ' 00 00 00 00'
	refuses 1 'no solution' frame forge --model 'width=8 poly=0x06' --target 01 --string a
	refuses 2 'pass the end' frame forge -a crc32 --target 0 --at 1 --string abcd
}

lengths() {
	"$BUILD/crcx-frame" analyze "$@" | sed -n 's/^distance .*up to \([0-9]*\) .*/\1/p' | xargs
}

# Philip Koopman's published lengths
test_distances_past_6() {
	prints '4294967263 91607 2974 268 171 91 57 34 21 12 10 10 10' lengths -a crc32
	prints '8388583 8388583 517 517 30 30 9 9 3 3 1 1' lengths -a crc24openpgp
}

test_choose_reaches_the_published_best() {
	local width length distance

	while read -r width length distance; do
		expect 0 "$BUILD/crcx-frame" choose --width "$width" --length "$length"
		contains "$(grep -m 1 ^distance <<<"$out")" "distance $distance" "width=$width"
	done < <(printf '%s\n' '8 247 3' '8 119 4' '8 120 3' '8 9 5' '8 10 4' '8 4 6' '16 241 5' '16 242 4' \
		'16 135 6' '16 19 7')
	expect 0 "$BUILD/crcx-frame" choose --width 24 --length 100
	contains "$out$err" catalogue
}
