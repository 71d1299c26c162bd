# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# The module on arm64, where the guest has only busybox and crcx-stress.
modprobe algif_hash || exit

grep -qw sha3 /proc/cpuinfo && BEST=pmull-eor3 || BEST=pmull

test_every_crc_with_the_vector_code() {
	load
	same "$(</sys/module/crcx/parameters/impl)" "$BEST"
	crcx-stress catalogue
}

test_every_crc_without_pmull() {
	load impl=crc32
	crcx-stress catalogue
}

test_vector_registers_survive() {
	load
	crcx-stress registers
}

test_clients_and_custom_models() {
	load
	crcx-stress clients 300
}
