#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Run test suites, and end with the line "N passed, N failed, N skipped".
#
#   run.sh [SUITE or GROUP]...
#
# A suite is a program in suites/ that prints "ok NAME", "ok NAME # SKIP WHY" or
# "not ok NAME". One that fails in any other way, or runs no test, counts as a failure.
set -uo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"

# Each group lists its longest suites first, as that keeps every core busy to the end.
declare -A MEMBERS=(
	[quick]='frame af core library image'
	[usual]='kunit-um guest-6.12-main frame af image core library archive'
	[rest]='stress kunit-x86_64 guest-newest guest-6.1 guest-6.12-more avx512 captures cross
		guest-arm64 guest-5.10 bench-uml packages platforms parents guide generate fuzz install headers
		threads web js boot bench'
	[all]='rest usual'
	[cli]=af
	[kunit]='kunit-um kunit-x86_64'
	[guest-6.12]='guest-6.12-main guest-6.12-more'
)
# The longest silence, in seconds
PULSE=60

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

	export CRCX_SUITE=$1
	progress started
	touch "$log.running"
	"$TOP/tools/testing/suites/$1" >"$log" 2>&1 </dev/null ||
		echo "not ok $1: the suite ended with status $?" >>"$log"
	rm "$log.running"
	grep -aqE '^(not )?ok ' "$log" || echo "not ok $1: no test ran" >>"$log"
	# In one write, as other suites may end at the same time
	printf '%s\n' "$(
		echo "== $1, $((SECONDS - start)) s: $(tally "$log" | tr -d ,)"
		awk '!/^ok / || /# SKIP/ { print "   " $0 }' "$log"
	)"
}

pulse() {
	local mark

	while sleep 1 && kill -0 $$ 2>/dev/null; do
		((SECONDS % PULSE == 0)) || continue
		for mark in "$BUILD"/logs/*.running; do
			[ -e "$mark" ] || continue
			CRCX_SUITE=$(basename "$mark" .tap.running) progress \
				"still running at minute $((SECONDS / 60)): $(tally "${mark%.*}" | tr -d ,)"
		done
	done
}

# The suites that these names stand for, each once
suites_of() {
	local name

	for name; do
		if [ -n "${MEMBERS[$name]:-}" ]; then
			# shellcheck disable=SC2086
			suites_of ${MEMBERS[$name]}
		else
			echo "$name"
		fi
	done | awk '!seen[$0]++'
}

[ "$*" != quick ] || export CRCX_QUICK=1
mapfile -t suites < <(suites_of "${@:-usual}")
set -- "${suites[@]}"
known=$(suites_of all)
for suite; do
	grep -qxF -- "$suite" <<<"$known" ||
		die "no suite is called $suite (there are: ${known//$'\n'/ })"
done
rm -rf "$BUILD/logs"
mkdir -p "$BUILD/logs"
note "running $*; each test's line will be in build/logs"
# Far above any descriptor that a test uses
exec 200>&2
export CRCX_PROGRESS_FD=200
pulse &
pulse=$!
disown

for suite; do
	[ "$(jobs -rp | wc -l)" -lt "$(nproc)" ] || wait -n
	run_suite "$suite" &
done
wait
kill $pulse
tally "$BUILD"/logs/*.tap
! grep -aq '^not ok ' "$BUILD"/logs/*.tap
