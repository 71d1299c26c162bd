# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2154
# The help, the completion and the abbreviations of crcx-image.

PROGRAM=crcx-image
COMMANDS=(sum stamp verify)
# shellcheck source=tools/testing/cli/common.sh
. "$TESTING/cli/common.sh"

make_examples() {
	head -c 1K /dev/zero >app.bin
	printf '%s\n' '.incbin "app.bin"' '.section .crc,"a"' '.long -1' | as -o app.o
	ld -e 0x8000000 -Ttext=0x8000000 --section-start=.crc=0x8000400 -o app.elf app.o
	srec_cat app.bin -binary -offset 0x8000000 -o app.hex -intel
	srec_cat app.hex -intel -fill 0xff 0x8000000 0x800fffc -o filled.hex -intel
	srec_cat filled.hex -intel -crc32-l-e 0x800fffc -o stamped.hex -intel
}

try_option() {
	crcx-image stamp --at end -o copy "$@" app.hex
}

test_the_bare_program_lists_its_commands() {
	refuses 2 'the command must be sum, stamp or verify' crcx-image
	same "$(grep -oP '^  \K\w+' <<<"$err" | xargs)" "${COMMANDS[*]}"
}

test_completion() {
	prints 'sum stamp' completes s
	prints '--output --output-format' completes stamp --o
	prints '' completes sum --o
	prints 'rp2040' completes stamp --family rp20
	prints files completes stamp -o ''
	prints files completes sum app
}
