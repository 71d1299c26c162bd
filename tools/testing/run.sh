#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Run the suites that are named, or all, and end with "N passed, N failed, N skipped".
#
# A suite is a program in suites/ that prints "ok NAME", "ok NAME # SKIP WHY" or
# "not ok NAME". One that fails in any other way, or runs no test, counts as a failure.
set -uo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"

# The longest first
ALL=(stress kunit guest-6.12 guest-6.1 packages cli frame fuzz cross core install threads bench)

passed() {
	grep -a '^ok ' | grep -avc '# SKIP'
}

tally() {
	local all

	all=$(cat "$@")
	echo "$(passed <<<"$all") passed, $(grep -ac '^not ok ' <<<"$all") failed," \
		"$(grep -ac '^ok .*# SKIP' <<<"$all") skipped"
}

run_suite() {
	local log=$BUILD/logs/$1.tap start=$SECONDS

	"$TOP/tools/testing/suites/$1" >"$log" 2>&1 </dev/null ||
		echo "not ok $1: the suite ended with status $?" >>"$log"
	grep -aqE '^(not )?ok ' "$log" || echo "not ok $1: no test ran" >>"$log"
	# In one write, as other suites may end at the same time
	printf '%s\n' "$(
		echo "== $1, $((SECONDS - start)) s: $(tally "$log" | tr -d ,)"
		awk '!/^ok / || /# SKIP/ { print "   " $0 }' "$log"
	)"
}

[ $# -gt 0 ] || set -- "${ALL[@]}"
for suite; do
	[[ " ${ALL[*]} " == *" $suite "* ]] || die "no suite is called $suite (there are: ${ALL[*]})"
done
rm -rf "$BUILD/logs"
mkdir -p "$BUILD/logs"
note "running $*; each test's line will be in build/logs"

for suite; do
	[ "$(jobs -rp | wc -l)" -lt "$(nproc)" ] || wait -n
	run_suite "$suite" &
done
wait
tally "$BUILD"/logs/*.tap
! grep -aq '^not ok ' "$BUILD"/logs/*.tap
