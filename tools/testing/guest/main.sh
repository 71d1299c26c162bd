# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# In a guest: run the tests of the scripts in $1, which are joined by "+".
set -u
# shellcheck source=tools/testing/harness.sh
. /testing/harness.sh

ENGINE=kernel FIXTURES=/fixtures FAULTS=/faults.so

# load [PARAMETER]...: afresh
load() {
	[ ! -d /sys/module/crcx ] || rmmod crcx
	insmod /crcx.ko "$@"
}

# How many algorithms crcx has registered
registered() {
	grep -c '^driver.*-crcx$' /proc/crypto || true
}

for script in ${1//+/ }; do
	(
		# shellcheck source=/dev/null
		. "/testing/guest/$script.sh" || exit
		run_tests
	) || exit
done
