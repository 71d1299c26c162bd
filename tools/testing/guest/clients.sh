# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Other programs on the sockets.
load || exit

test_python_in_the_manual() {
	prints 4b37 python_of_the_manual
}

test_vector_registers_survive() {
	crcx-stress registers
}

test_bench_afalg_runs() {
	expect 0 crcx-bench-afalg 0.02
	contains "$out" crc32-iscsi-crcx 'in the process' 'kernel crc32c'
}
