# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# Each setting of af_alg_restrict. The names are numbered, as the default comes first.
if [ ! -e "$RESTRICT" ]; then
	echo 'ok restricted # SKIP this kernel has no af_alg_restrict'
	exit 0
fi
load || exit

test_1_by_default_no_crc_can_be_bound() {
	same "$RESTRICTED_AT_BOOT" 1
	echo 1 >"$RESTRICT"
	explains 'af_alg_restrict is 1'
	expect 1 python_of_the_manual
	contains "$err" FileNotFoundError
}

test_2_turns_af_alg_off() {
	echo 2 >"$RESTRICT"
	explains 'af_alg_restrict is 2'
}

test_3_the_setting_in_the_readme_opens_it() {
	eval "$(grep -o 'sysctl -w crypto[^`]*' /README.md)"
	prints 4b37 python_of_the_manual
	prints 'bb3d  -' crcx-af --engine kernel -a arc --string 123456789
}
