# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# What crcx-af writes.

ODD_NAMES=('a b' ' lead' 'trail ' $'new\nline' $'re\rturn' 'back\slash' '*star' 'x) = y' '"q"'
	$'esc\e[0m' é $'\xff\xfe' deadbeef '; semi' '#hash' '12 34' '{}')

test_names_are_escaped_as_by_coreutils() {
	nine "${ODD_NAMES[@]}"
	same "$(af -- "${ODD_NAMES[@]}")" \
		"$(sha256sum -- "${ODD_NAMES[@]}" | sed -E 's/[0-9a-f]{64}/cbf43926/')"
	same "$(af --tag -- "${ODD_NAMES[@]}")" "$(sha256sum --tag -- "${ODD_NAMES[@]}" |
		sed -E 's/[0-9a-f]{64}/cbf43926/; s|SHA256|CRC-32/ISO-HDLC|')"
	af -z -- "${ODD_NAMES[@]}" | cmp - <(printf 'cbf43926  %s\0' "${ODD_NAMES[@]}")
	prints 'cbf43926 *a b' af -b 'a b'
}

test_every_format_is_read_back() {
	local format

	nine "${ODD_NAMES[@]}"
	for format in -t -b --tag --json -z '--tag -z' --base64 '--tag --base64' '--cksum -z' \
		'--json -a crc8,crc82darc --base64' '--tag --model width=7,poly=0x2,init=0x11'; do
		# shellcheck disable=SC2086
		af $format -- "${ODD_NAMES[@]}" >list
		expect 0 af -c --strict list
		same "$format: $(grep -ac ': OK$' <<<"$out")" "$format: ${#ODD_NAMES[@]}"
		lacks "$out" $'\e'
	done
}

test_base64_as_cloud_storage_shows_it() {
	prints '4waSgw==  -' af -a crc32c --base64 --string 123456789
	prints 'rosUhgp5mIg=  -' af -a crc64nvme --base64 --string 123456789
	prints 'Ic8C  -' af -a crc24 --base64 --string 123456789
}

test_json() {
	nine a $'"\\\n\e\xff'
	prints '{"file":"a","size":9,"digests":{"CRC-32/ISCSI":"e3069283","CRC-8/SMBUS":"f4"}}' \
		af --json -a crc32c,crc8 a
	expect 0 af --json $'"\\\n\e\xff'
	contains "$out" '{"file":"\"\\\n\u001b\ufffd","file_hex":"225c0a1bff",'
}

test_cksum_byte_for_byte() {
	with_fixtures medium large
	nine 'a\b' $'new\nline'
	: >empty
	prints "$(cksum medium large empty 'a\b')" af --cksum medium large empty 'a\b'
	prints "$(cksum <medium)" af --cksum <medium
	prints "$(cksum - <medium)" af --cksum - <medium
	refuses 1 newline af --cksum $'new\nline'
	refuses 2 'holds only CRC-32/CKSUM' af --cksum -a crc32
}

test_sfv_is_accepted_by_rhash_and_cksfv() {
	with_fixtures medium
	nine 'a b' é
	af --sfv medium 'a b' é >our.sfv
	same "$(<our.sfv)" "$(lines "medium ${MEDIUM_CRC32^^}" 'a b CBF43926' 'é CBF43926')"
	expect 0 rhash -c our.sfv
	expect 0 cksfv -f our.sfv
	echo >>é
	expect 1 rhash -c our.sfv
	expect 1 cksfv -f our.sfv
}

test_sfv_refuses_what_it_cannot_hold() {
	local name

	for name in $'new\nline' '; semi' ' lead' 'trail '; do
		nine "$name"
		refuses 1 'SFV cannot hold' af --sfv "$name"
	done
	refuses 2 'holds only CRC-32/ISO-HDLC' af --sfv -a crc32c
}

test_messages_hold_no_control_characters() {
	refuses 1 'a\x1b[2J\xc2\x9b: No such file' af $'a\e[2J\xc2\x9b'
}

test_decimal() {
	nine a
	prints '3421780262  a' af --decimal a
	prints "CRC-82/DARC (a) = 749237524598872659187218" af --decimal --tag -a crc82darc a
	prints 'a: OK' af -c --decimal <<<"$out"
	prints 'a: OK' af -c --decimal <<<'3421780262  a'
	refuses 2 'cannot be used' af --decimal --sfv a
}

test_untagged_and_q() {
	nine a
	prints 'cbf43926  a' af --tag --untagged a
	prints 'CRC-32/ISO-HDLC (a) = cbf43926' af --untagged --tag a
	prints "$(lines 'f4  a' '4b37  a')" af --untagged -a crc8,modbus a
	prints '' af -c -q <<<'cbf43926  a'
}
