# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# What needs programs that no guest has: a terminal, GNU parallel, Python.

# on_terminal COMMAND
on_terminal() {
	script -qec "$1" /dev/null
}

test_progress_only_on_a_terminal_and_after_a_second() {
	local slow='(printf 1234; sleep 1.6; printf 56789) | crcx-af'

	expect 0 on_terminal "$slow"
	contains "$out" iB/s $'\r\e[Kcbf43926  -'
	prints 'cbf43926  -' eval "$slow"
	same "$err" ''
	prints $'cbf43926  -\r' on_terminal 'printf 123456789 | crcx-af'
}

test_progress_shows_the_time_left() {
	truncate -s 1T sparse
	expect 124 on_terminal 'timeout --foreground 2 crcx-af -a crc82darc sparse'
	contains "$out" ' left [' '%'
}

test_no_control_character_reaches_a_terminal() {
	local format

	nine $'a\e[2J'
	for format in '' --tag -z --json --cksum; do
		expect 0 on_terminal "crcx-af $format a*"
		lacks "$out" $'\e'
	done
}

test_json_is_what_python_reads() {
	nine "${ODD_NAMES[@]}"
	af --json -- "${ODD_NAMES[@]}" >list
	python3 -m json.tool --json-lines --compact --sort-keys <list >rewritten
	expect 0 af -c --strict rewritten
	same "$(grep -ac ': OK$' <<<"$out")" ${#ODD_NAMES[@]}
}

# The manual's own commands, with local workers and smaller parts
test_recipe_for_gnu_parallel() {
	local recipe

	ln -s "$FIXTURES/large" big
	recipe=$(sed -n '/^size=/,/combine/p' "$TOP/docs/crcx-af.1" |
		sed 's/\\e/\\/g; s/\\-/-/g; s/\\(aq/'\''/g; s/-S host1,host2/-S :/; s/<< 30/<< 20/')
	contains "$recipe" parallel
	prints "$LARGE_CRC64  -" env PARALLEL_HOME="$PWD" bash -c "${recipe//crc64nvme/crc64xz}"
}

test_auto_works_without_af_alg() {
	prints 'cbf43926  -' env FAULT=socket=97 LD_PRELOAD="$FAULTS" crcx-af -v --string 123456789
	contains "$err" 'engine user'
	ENGINE=kernel refuses 1 'blocked by a security policy' faulty socket=1 --string 123456789
}

test_the_environment_forces_an_implementation() {
	CRCX_IMPL=slice8 prints 'cbf43926  -' crcx-af -v --string 123456789
	contains "$err" 'engine user, implementation slice8'
	CRCX_IMPL=fastest refuses 2 'CRCX_IMPL=fastest: no such' crcx-af --string 123456789
}
