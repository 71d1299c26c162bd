# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Tests in bash, on the host and in a guest. A test is a function named test_*.
# It runs in an empty folder, and fails at its first command that does.

SKIPPED=77

fail() {
	printf '%s\n' "$@" >&2
	exit 1
}

skip() {
	printf '%s\n' "$*" >&2
	exit $SKIPPED
}

# expect STATUS COMMAND...: leaves what it printed in $out and $err.
expect() {
	local wanted=$1 status=0

	shift
	command_line="$*"
	"$@" >"$SCRATCH/out" 2>"$SCRATCH/err" || status=$?
	IFS= read -rd '' out <"$SCRATCH/out" || true
	IFS= read -rd '' err <"$SCRATCH/err" || true
	out=${out%$'\n'}
	[ "$status" = "$wanted" ] || fail "$*: status $status, not $wanted" "$out" "$err"
}

same() {
	[ "$1" = "$2" ] || fail "after: ${command_line:-}" "got:    $1" "wanted: $2"
}

# contains TEXT PART...
contains() {
	local part

	for part in "${@:2}"; do
		[[ $1 == *"$part"* ]] || fail "after: ${command_line:-}" "no \"$part\" in: $1"
	done
}

lacks() {
	[[ $1 != *"$2"* ]] || fail "after: ${command_line:-}" "\"$2\" is in: $1"
}

# prints OUTPUT COMMAND...
prints() {
	expect 0 "${@:2}"
	same "$out" "$1"
}

# refuses STATUS MESSAGE COMMAND...: it prints nothing but a message.
refuses() {
	[ -n "$2" ] || fail "an empty message would pass for any error of: ${*:3}"
	expect "$1" "${@:3}"
	same "$out" ''
	contains "$err" "$2"
}

# Run every test that is defined, or those whose names match the pattern in TESTS.
run_tests() {
	local name status

	for name in $(compgen -A function test_); do
		[[ $name =~ ${TESTS:-.} ]] || continue
		SCRATCH=$(mktemp -d)
		mkdir "$SCRATCH/work"
		(
			set -eE -o pipefail
			trap 'echo "failed: $BASH_COMMAND" >&2' ERR
			cd "$SCRATCH/work"
			"$name"
		) >"$SCRATCH/log" 2>&1 </dev/null
		status=$?
		case $status in
		0) echo "ok ${name#test_}" ;;
		"$SKIPPED") echo "ok ${name#test_} # SKIP $(tail -n 1 "$SCRATCH/log")" ;;
		*) echo "not ok ${name#test_}" && sed 's/^/# /' "$SCRATCH/log" ;;
		esac
		rm -rf "$SCRATCH"
	done
}
