# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Bash completion, which is installed under the name of each program. The program itself finds the
# choices in its table of options, and its status is 1 where the name of a file belongs.

_crcx() {
	local program=${1/#\~\//$HOME/} choices

	choices=$("$program" --complete "${COMP_WORDS[@]:1:COMP_CWORD-1}" "$2" 2>/dev/null) || return 0
	compopt +o default 2>/dev/null
	mapfile -t COMPREPLY < <(printf %s "$choices")
}

complete -o default -F _crcx crcx-af crcx-frame crcx-image
