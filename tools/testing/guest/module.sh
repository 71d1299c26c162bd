# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Loading, parameters, unloading, and why the kernel may not serve.
# shellcheck source=/dev/null
. /fixtures/values

grep -qw pclmulqdq /proc/cpuinfo && BEST=pclmul || BEST=slice8

test_main_job() {
	load
	same "$(</sys/module/crcx/parameters/impl)" "$BEST"
	prints "$MEDIUM_CRC32  /fixtures/medium" crcx-af -v --engine kernel /fixtures/medium
	contains "$err" "engine kernel, implementation $BEST"
	expect 0 crcx-af -v /fixtures/medium
	contains "$err" 'engine kernel'
	expect 0 crcx-af --diagnose
	same "crcx-af $(modinfo -F version /crcx.ko)" "$(crcx-af --version)"
	rmmod crcx
	same "$(registered)" 0
}

test_kcapi_dgst_needs_nothing_of_ours() {
	load
	prints "$MEDIUM_CRC64" kcapi-dgst -c crc64-xz --hex -i /fixtures/medium
	prints 0343 kcapi-dgst -c crc10-atm-flushed --hex < <(printf 123456789)
}

test_impl_parameter() {
	load impl=slice8
	same "$(</sys/module/crcx/parameters/impl)" slice8
	prints "$MEDIUM_CRC32  -" crcx-af --engine kernel </fixtures/medium
	expect 1 load impl=fastest
	expect 1 load impl=gfni512
	contains "$(dmesg | tail)" 'impl=fastest: no such' 'impl=gfni512: this CPU cannot'
	same "$(registered)" 0
}

test_algs_parameter() {
	load algs=crc32c,CRC-16/MODBUS,crc32-iscsi
	same "$(registered)" 2
	prints '4b37  -' crcx-af --engine kernel -a modbus --string 123456789
	explains 'algs= that leaves it out'
	expect 1 load algs=crc32c,crc99
	contains "$(dmesg | tail)" 'no algorithm is called "crc99"'
	same "$(registered)" 0
}

test_rmmod_is_refused_while_a_socket_is_bound() {
	load
	mkfifo fifo
	crcx-af --engine kernel fifo >result &
	exec 3>fifo
	expect 1 rmmod crcx
	contains "$err" 'in use'
	printf 123456789 >&3
	exec 3>&-
	wait $!
	same "$(<result)" 'cbf43926  fifo'
	rmmod crcx
}

test_list_through_netlink_and_without() {
	load
	expect 0 crcx-af --list -v
	contains "$err" NETLINK_CRYPTO
	same "$(grep -cE -- '-crcx +200 +crcx ' <<<"$out")" "$(registered)"
	grep -qE '^CRC-82/DARC +crc82-darc +crc82-darc-crcx +200 +crcx +11 ' <<<"$out"
	rmmod crypto_user
	prints "$out" without_modprobe crcx-af --list -v
	contains "$err" /proc/crypto
}

without_modprobe() {
	local status=0

	echo /bin/false >/proc/sys/kernel/modprobe
	"$@" || status=$?
	echo /sbin/modprobe >/proc/sys/kernel/modprobe
	return $status
}

test_diagnose_missing_modules() {
	load
	crcx-af --diagnose
	rmmod crcx
	explains 'crcx.ko is not loaded'
	rmmod algif_hash
	without_modprobe explains 'algif_hash, the hash part of AF_ALG, is missing'
	load
	without_modprobe explains 'algif_hash, the hash part of AF_ALG, is missing'
	rmmod af_alg
	without_modprobe explains 'has no AF_ALG'
	modprobe af_alg
	open_af_alg
}

test_diagnose_policies() {
	load
	crcx-af --diagnose
	explains 'blocked by a security policy' FAULT=socket=1
	explains 'blocked by a security policy' FAULT=socket=97
}
