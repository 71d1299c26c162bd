# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# The variants of classic pcap.

# big_endian_pcap VERSION SNAPSHOT-LENGTH LINK-TYPE FIRST-LENGTH SECOND-LENGTH PACKET, all in hex
big_endian_pcap() {
	printf 'a1b2c3d4 %08x %016x %08x %08x %016x %08x %08x %s' \
		"0x$1" 0 "0x$2" "0x$3" 0 "0x$4" "0x$5" "$6" | xxd -r -p
}

test_pcap_as_wireshark_writes_it() {
	local format

	have text2pcap editcap
	printf '0000 %s\n' '01 03 00 00 00 0a c5 cd' '11 03 00 6b 00 03 76 87' >dump
	text2pcap -q -F pcap dump whole >/dev/null
	for format in pcap nsecpcap modpcap; do
		editcap -F $format whole $format
		expect 0 frame verify -a modbus $format
		contains "$out" '2 frames: 2 good'
		expect 2 frame verify -a modbus < <(head -c -1 $format)
		contains "$err" 'the pcap file is truncated'
		expect 2 frame verify -a modbus < <(head -c -9 $format)
		contains "$err" 'the pcap file is truncated'
	done
}

test_pcap_of_other_systems() {
	local header

	have xxd
	# Each packet had 9 bytes, of which 8 were kept. Old versions give the 9 first.
	for header in '20004 8 93 8 9' '20003 8 93 8 9' '20003 8 93 9 8' '20002 8 93 9 8' \
		'21f0000 8 93 9 8' '20004 0 93 8 9' '20004 4 93 8 9'; do
		# shellcheck disable=SC2086
		expect 1 frame verify -a modbus < <(big_endian_pcap $header 01030000000ac5cd)
		contains "$out" 'cut short by the capture: 8 of 9 bytes'
	done
	# PPP with a byte for the direction, and the length of its FCS beside the link type
	expect 0 frame verify -a modbus < <(big_endian_pcap 20004 ffff 140000cc 9 9 ff01030000000ac5cd)
	refuses 2 'is not 2.0 to 2.4' frame verify -a modbus < <(big_endian_pcap 20005 8 93 1 1 00)
	refuses 2 'impossible length' frame verify -a modbus < <(big_endian_pcap 20004 8 93 40001 1 00)
}
