# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2154
# The help, the completion and the abbreviations of crcx-frame.

PROGRAM=crcx-frame
COMMANDS=(identify read verify encode forge divide analyze choose generate)
# shellcheck source=tools/testing/cli/common.sh
. "$TESTING/cli/common.sh"

make_examples() {
	printf '%s\n' '01 03 00 00 00 0a c5 cd' '11 03 00 6b 00 03 76 87' '11 01 00 13 00 25 0e 84' \
		>capture.txt
	head -c 64 /dev/zero >app.bin
}

try_option() {
	case $1 in
	--style | --lang) crcx-frame generate -a crc8 "$@" ;;
	--reading) crcx-frame read "${@/%columns/columns,id=1,data=2}" capture.txt ;;
	--check) crcx-frame verify "$@" capture.txt ;;
	*) crcx-frame verify -a modbus "$@" capture.txt ;;
	esac
}

test_the_bare_program_lists_its_commands() {
	refuses 2 'the command must be' crcx-frame
	same "$(grep -oP '^  \K\w+' <<<"$err" | xargs)" "${COMMANDS[*]}"
	expect 0 crcx-frame --help
	same "$(grep -oP '^  \K\w+(?=  )' <<<"$out" | xargs)" "${COMMANDS[*]}"
}

test_a_help_shows_only_the_options_of_its_command() {
	expect 0 crcx-frame choose --help
	same "$(options_in <<<"$out" | sed 's/^-., //' | sort | xargs)" '--help --length --version --width'
	prints "$(crcx-frame analyze --help)" crcx-frame analyse --help
}

test_completion() {
	prints verify completes v
	prints 'encode' completes -a crc8 e
	prints '--poly --pad --prefix' completes encode --p
	prints '--poly --progmem' completes --name verify generate --p
	prints crc16-modbus completes verify -a crc16-mod
	prints 'hdlc hdlc-bits' completes verify --stuffing h
	prints '' completes verify --hex ''
	prints files completes verify cap
}
