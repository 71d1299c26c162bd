# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Load, faults and leaks. The names are numbered, as the search for leaks comes last.

if [ "$STRESS" = long ]; then
	DIGESTS=100000 CYCLES=200 KEYS=10000
else
	DIGESTS=1500 CYCLES=4 KEYS=150
fi
mount -t debugfs none /sys/kernel/debug && mount -t cgroup2 none /sys/fs/cgroup || exit
echo scan=off >/sys/kernel/debug/kmemleak

if [[ test_0_kunit =~ ${TESTS:-.} ]]; then
	insmod /crcx-kunit.ko && rmmod crcx || exit
	dmesg | awk -f /testing/ktap.awk | grep . || exit
fi

test_1_clients() {
	load
	crcx-stress clients $DIGESTS
	rmmod crcx
}

test_2_vector_registers() {
	load
	crcx-stress registers
}

test_3_load_and_unload_under_clients() {
	load
	rmmod crcx
	crcx-stress cycles $CYCLES
	same "$(registered)" 0
}

test_4_each_allocation_fails() {
	local injector

	for injector in /sys/kernel/debug/{failslab,fail_page_alloc}; do
		echo N >"$injector/ignore-gfp-wait"
		echo Y >"$injector/task-filter"
		echo 0 >"$injector/verbose"
		echo -1 >"$injector/times"
		echo 100 >"$injector/probability"
	done
	echo 0 >/sys/kernel/debug/fail_page_alloc/min-order
	load
	crcx-stress starve-sockets
	rmmod crcx
	# Only with a module on the stack: the kernel's loader complains of its own failures.
	for injector in /sys/kernel/debug/{failslab,fail_page_alloc}; do
		echo 32 >"$injector/stacktrace-depth"
		echo 0xffffffffa0000000 >"$injector/require-start"
		echo 0xffffffffff000000 >"$injector/require-end"
	done
	crcx-stress starve-loading
	echo 0 | tee /sys/kernel/debug/{failslab,fail_page_alloc}/probability
}

test_5_custom_keys() {
	load
	echo +memory >/sys/fs/cgroup/cgroup.subtree_control
	mkdir /sys/fs/cgroup/keys
	echo $BASHPID >/sys/fs/cgroup/keys/cgroup.procs
	crcx-stress keys $KEYS
}

# kmemleak reports an object once it is 5 seconds old and unchanged between two scans.
test_6_nothing_leaks() {
	[ ! -d /sys/module/crcx ] || rmmod crcx
	echo scan >/sys/kernel/debug/kmemleak
	sleep 5
	echo scan >/sys/kernel/debug/kmemleak
	prints '' cat /sys/kernel/debug/kmemleak
}
