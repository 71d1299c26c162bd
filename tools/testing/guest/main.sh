# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034,SC2154
# In a guest: run the tests of the scripts in $1, which are joined by "+".
set -u
# shellcheck source=tools/testing/harness.sh
. /testing/harness.sh

ENGINE=kernel FIXTURES=/fixtures FAULTS=/faults.so
RESTRICT=/proc/sys/crypto/af_alg_restrict

# load [PARAMETER]...: afresh
load() {
	[ ! -d /sys/module/crcx ] || rmmod crcx
	insmod /crcx.ko "$@"
}

# How many algorithms crcx has registered
registered() {
	grep -c '^driver.*-crcx$' /proc/crypto || true
}

# So that modprobe finds it
install_module() {
	cp /crcx.ko "/lib/modules/$(uname -r)" && depmod
}

uninstall_module() {
	rm "/lib/modules/$(uname -r)/crcx.ko" && depmod
}

open_af_alg() {
	[ ! -e $RESTRICT ] || echo 0 >$RESTRICT
}

python_of_the_manual() {
	python3 -S -c "$(sed -n '/^import socket/,/^...$/p' /af-alg.md | sed '$d')"
}

# explains CAUSE [VARIABLE=VALUE]...: both ways, and "auto" still works.
explains() {
	local run=(env LD_PRELOAD=/faults.so "${@:2}" crcx-af -a arc)

	expect 1 "${run[@]}" --diagnose
	contains "$out" "$1" try:
	refuses 1 "crcx-af: $out" "${run[@]}" --engine kernel --string 123456789
	prints 'bb3d  -' "${run[@]}" --string 123456789
}

# The setting comes with af_alg.
modprobe -q af_alg
RESTRICTED_AT_BOOT=$(cat $RESTRICT 2>/dev/null)

for script in ${1//+/ }; do
	open_af_alg
	# In a condition, bash would turn off the "set -e" of every test.
	(
		# shellcheck source=/dev/null
		. "/testing/guest/$script.sh" || exit
		run_tests
	)
	status=$?
	[ $status = 0 ] || exit $status
done
