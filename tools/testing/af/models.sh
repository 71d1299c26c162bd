# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Names, and --model.

test_all_check_values() {
	local wanted

	wanted=$(crcx-af --list -v 2>/dev/null |
		sed -n 's/.* check=0x\([^ ]*\) .*name="\(.*\)"/\2 (-) = \1/p' |
		sed -E 's/= (.(..)*)$/= 0\1/')
	[ "$(wc -l <<<"$wanted")" -ge 116 ]
	prints "$wanted" af -a all --string 123456789
}

test_names_ignore_case_and_punctuation() {
	prints 'e3069283  -' af -a crc32c --string 123456789
	prints 'ae8b14860a799888  -' af -a CRC-64/NVME --string 123456789
	prints '906e  -' af -a x25 --string 123456789
	prints '4b37  -' af -a Mod_Bus --string 123456789
	prints '0343  -' af -a crc10-atm-flushed --string 123456789
	prints '009ea83f625023801fd612  -' af -a crc82darc --string 123456789
}

test_unknown_name_gets_the_nearest() {
	refuses 2 'nearest: CRC-16/MODBUS' af -a modbsu
	refuses 2 'CRC-64/NVME' af -a nvme
	refuses 2 'no CRC is called ""' af -a crc32,
}

test_ccitt() {
	refuses 2 CRC-16/KERMIT af -a ccitt
	contains "$err" IBM-SDLC XMODEM IBM-3740
	prints '2189  -' af -a crc-ccitt --string 123456789
	contains "$err" IBM-SDLC XMODEM IBM-3740
}

test_model_from_the_catalogue() {
	local line='width=12  poly=0x80f  init=0x000  refin=false  refout=true  xorout=0x000'

	prints '0daf  -' af -v --model "$line  check=0xdaf  residue=0x000  name=\"A, or B\"" \
		--string 123456789
	[ "$ENGINE" = user ] || contains "$err" crcx-custom
	refuses 2 'check: these parameters give 0xdaf' af --model "$line check=0xdae"
}

test_model_of_a_long_file() {
	with_fixtures large
	prints "$LARGE_CRC32C  large" af -j2 \
		--model 'width=32 poly=0x11edc6f41 init=0xffffffff refin=true xorout=0xffffffff' large
}

# x + 1 gives the parity, and x^n + 1 adds up words of n bits.
test_model_widths_and_even_polynomials() {
	local ones=ffffffffffffffffffffffffffffffff

	prints '01  -' af --model 'width=1 poly=0x3' --hex 0103
	prints '000102030405060708090a0b0c0d0e0f  -' \
		af --model "width=128 poly=0x100000000000000000000000000000001 xorout=0x$ones" \
		--hex "000102030405060708090a0b0c0d0e0f$ones"
	# Twice CRC-8/SMBUS's polynomial gives twice its check value.
	prints '01e8  -' af --model 'width=9 poly=0x20e' --string 123456789
}

test_model_errors_name_the_field() {
	refuses 2 'init: 0x1ffff does not fit' af --model 'width=16 poly=0x1021 init=0x1ffff'
	refuses 2 'poly: 0x21021 does not fit' af --model 'width=16 poly=0x21021'
	refuses 2 'xorout:' af --model 'width=3 poly=0x3 xorout=0x8'
	refuses 2 'poly: "1021"' af --model 'width=16 poly=1021'
	refuses 2 'width: "129"' af --model 'width=129 poly=0x1'
	refuses 2 'poly: missing' af --model 'width=8'
	refuses 2 'refin: "maybe"' af --model 'width=8 poly=0x7 refin=maybe'
	refuses 2 'colour: no such field' af --model 'width=8 poly=0x7 colour=red'
	refuses 2 'width: given twice' af --model 'width=8 poly=0x7 width=9'
}

test_other_forms_of_a_model() {
	prints 'bb3d  -' af --model 'width=16 reversed=0xa001 refin=true' --string 123456789
	prints '31c3  -' af --model 'width=16 koopman=0x8810' --string 123456789
	prints 'e5cc  -' af --model 'width=16 poly=0x1021 nondirect=0xffff' --string 123456789
	prints 'CRC-16/SPI-FUJITSU (-) = e5cc' af --tag --string 123456789 \
		--model 'width=16 poly=0x1021 nondirect=0xffff'
	same "$err" ''
	refuses 2 'only one of' af --model 'width=16 poly=0x8005 reversed=0xa001'
	refuses 2 'only one of' af --model 'width=16 poly=0x8005 init=0 nondirect=0'
	refuses 2 'must have all 16' af --model 'width=16 koopman=0x1021'
}

test_a_reversed_polynomial_gets_a_hint() {
	prints 'afad  -' af --model 'width=16 poly=0xa001 refin=true' --string 123456789
	contains "$err" '0xa001 is 0x8005 reversed' reversed=0xa001
	expect 0 af --model 'width=16 poly=0x8408' --string ''
	contains "$err" '0x1021 reversed'
	expect 0 af --model 'width=32 poly=0xedb88320' --string ''
	contains "$err" '0x04c11db7 reversed'
	expect 0 af --model 'width=32 poly=0x82608edb' --string ''
	contains "$err" koopman=0x82608edb
}
