# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# The JSON of divide, analyze, read and identify --list.

# json_is WANTED FILTER: of the first line of the last output
json_is() {
	same "$(head -n 1 <<<"$out" | jq -cr "$2")" "$1"
}

# parts_are WANTED FRAME-INDEX: each part as the first letters of its role, and its units
parts_are() {
	json_is "$1" ".list[$2].parts | map(.role[:2] + \":\" + (.hex // .bits)) | join(\" \")"
}

# The example of Tanenbaum's "Computer Networks"
test_json_of_a_division() {
	expect 0 frame divide --json --poly 10011 --bits 1101011011
	json_is '["10011","11010110110000",4,"1100001010","1110","0e"]' \
		'[.divisor, .dividend, .zeros, .quotient, .remainder, .crc]'
	json_is '[[0,1,"10011"],[1,6,"10110"],[6,8,"10100"],[8,10,"1110"]]' \
		'.steps | map([.at, .rest_at, .rest])'
	json_is 'width=4 poly=0x3 init=0x0 refin=false refout=false xorout=0x0' .model
	expect 0 frame divide --json --poly 10011 --bits 11010110111110 --frame
	json_is '["0000",0,null]' '[.remainder, .zeros, .crc]'
	expect 0 frame divide --json -a modbus --string 123456789
	json_is '["4b37","little",null]' '[.crc, .byte_order, .model]'
	expect 0 frame divide --json -a xmodem --string ''
	json_is '["0","big",[]]' '[.quotient, .byte_order, .steps]'
	refuses 2 'not with --register' frame divide --json --register -a x25 --string T
}

# The lengths are from Koopman's tables.
test_json_of_an_analysis() {
	expect 0 frame analyze --json -a xmodem --length 100
	json_is '[16,"0x1021","0x8408","0x8810","x^16 + x^12 + x^5 + 1","32767",16,true]' \
		'[.width, .normal, .reversed, .koopman, .algebraic, .period, .burst, .odd]'
	json_is '[[3,"32751"],[4,"32751"],[5,"0"],[6,"0"]]' \
		'.distances | map(select(.exact) | [.distance, .bits])'
	json_is '[4,true,4]' '[.distance, .exact, (.undetected | length)]'
	expect 0 frame analyze --json --poly x^4
	json_is '[0,"(x)^4",null,null]' '[.burst, .factors, .koopman, .distances]'
}

test_json_of_read_tells_bits_from_hex() {
	prints '{"hex":"1011"}' frame read --json --hex 1011
	prints '{"bits":"1011"}' frame read --json --bits 1011
	prints '{"id":"123","hex":"1122"}' frame read --json --reading strict --hex 123#1122
}

test_list_gives_each_verdict_its_share() {
	local n

	for n in 1 2 3 4 5 6; do
		frame encode -a modbus --cover 1:-3 --at -3 --hex "f0 0$n 1$n $n$n 7$n f3"
	done >capture
	sed -i '5s/^f005/f0ff/' capture
	expect 0 frame identify --json --list 2 -a modbus capture
	json_is '["CRC-16/MODBUS",true,5,6]' '[.title, .sure, .good, .frames]'
	json_is '[[1,"good"],[2,"good"],[5,"damaged"]]' '.list | map([.number, .verdict])'
	parts_are "ot:f0 co:ff155575 ch:$(sed -n 5p capture | cut -c11-14) ot:f3" 2
	json_is "ff155575 $("$BUILD/crcx-af" -a modbus --hex ff155575 | cut -c-4)" \
		'.list[2] | .message.hex + " " + .expected'
	json_is "$(frame encode -a modbus --hex ff155575 | cut -c9-)" '.list[2].field.hex'
	json_is false .swapped
	# The words are those of the text.
	n=$(head -n 1 <<<"$out" | jq -r '.title + .layout + "; chance of an accident: " + .odds')
	expect 0 frame identify -a modbus capture
	same "${out%%$'\n'*}" "$n"
}

# list_of ARGUMENT... <MESSAGES: encode the messages, and list them under the same arguments.
list_of() {
	frame encode --input hex "$@" >capture
	expect 0 frame identify --json --list 9 "$@" capture
	json_is good '.list | map(.verdict) | unique[]'
}

# The check values of 123456789 are the catalogue's.
test_list_cuts_every_layout_into_parts() {
	local nine=313233343536373839

	list_of -a xmodem --at 0 --cover 3: <<<ff$nine$'\n'ff0102030405
	parts_are "ch:31c3 ot:ff co:$nine" 0
	list_of -a xmodem --at 4 --cover : <<<$nine$'\n'0102030405
	parts_are 'co:31323334 ch:31c3 co:3536373839' 0
	list_of -a xmodem --byte-order little <<<$nine$'\n'0102030405
	json_is '[true,"31c3","c331"]' '[.swapped, .list[0].expected, .list[0].field.hex]'
	list_of -a xmodem --block 9 <<<$nine$nine$'\n'0102030405
	parts_are "co:$nine ch:31c3 co:$nine ch:31c3" 0
	list_of -a xmodem --prefix 31 --stuffing slip <<<${nine:2}$'\n'c0db0304
	parts_are "co:${nine:2} ch:31c3" 0
	json_is "$nine c0db0304" '.list[0].message.hex + " " + .list[1].parts[0].hex'
	list_of -a crc32 < <(printf '%01200d\n0102\n' 1)
	json_is '[600,1024,null]' '.list[0] | [.parts[0].length, (.parts[0].hex | length), .message]'
}

test_list_has_frames_without_an_answer() {
	expect 1 frame identify --json --list 2 033f5bec 54d9e5 0102030405
	json_is '["none",3,["unchecked","unchecked"]]' '[.kind, .frames, (.list | map(.verdict))]'
	parts_are ot:54d9e5 1
	contains "$out" 'no model of the catalogue fits'
	refuses 2 'only with --json' frame identify --list 2 033f5bec
	refuses 2 'not a number of frames' frame identify --json --list 0 033f5bec
}
