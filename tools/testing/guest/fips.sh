# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# With fips=1, where registering an algorithm from an unsigned module is a panic.

test_an_unsigned_module_is_refused() {
	same "$(</proc/sys/crypto/fips_enabled)" 1
	expect 1 load
	contains "$err" 'Key was rejected'
	contains "$(dmesg)" 'crcx: not loading: with fips=1'
	same "$(registered)" 0
}

test_a_bind_does_not_load_it_either() {
	install_module
	dmesg -c >/dev/null
	explains 'with fips=1'
	contains "$(dmesg)" 'crcx: not loading'
}
