# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# The start of every suite.
set -uo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../../scripts/lib.sh"

TESTING=$TOP/tools/testing
FIXTURES=$BUILD/fixtures
FAULTS=$BUILD/faults.so
# shellcheck source=tools/testing/harness.sh
. "$TESTING/harness.sh"

# "make check" does without sanitizers.
[ -z "${CRCX_QUICK:-}" ] && CHECKED=asan || CHECKED=.

# A sanitizer's report must not look like one of the tools' own statuses.
export ASAN_OPTIONS=exitcode=99:verify_asan_link_order=0 UBSAN_OPTIONS=exitcode=99
export TSAN_OPTIONS=exitcode=99

# build VARIANT TARGET...: in build/VARIANT, or with "." in build itself. Ends the suite on failure.
build() {
	local variant=$1 sanitize='-O1 -g -fno-sanitize-recover=all' flags=() dir=build/$1

	shift
	case $variant in
	.) dir=build ;;
	asan) flags=(CFLAGS="$sanitize -fsanitize=address,undefined") ;;
	tsan) flags=(CC=clang CFLAGS="$sanitize -fsanitize=thread") ;;
	fuzz) flags=(CC=clang CFLAGS="$sanitize -fsanitize=fuzzer-no-link,address,undefined") ;;
	altivec) flags=(CC=powerpc-linux-gnu-gcc CFLAGS='-O2 -maltivec -mabi=altivec' LDFLAGS=-static) ;;
	*) flags=(CC="$variant-linux-gnu-gcc" CFLAGS=-O2 LDFLAGS=-static) ;;
	esac
	mkdir -p "$TOP/$dir"
	[ -e "$TOP/$dir/$1" ] || progress "building $* in $dir"
	quietly "$BUILD/logs/make-$$" flock "$TOP/$dir/lock" \
		make -sC "$TOP" -j"$(nproc)" BUILD="$dir" "${flags[@]}" "${@/#/$dir/}"
	rm "$BUILD/logs/make-$$"
}

# labelled LABEL COMMAND...: put LABEL before the names of the command's tests.
labelled() {
	"${@:2}" | sed -u "s/^\(not \)\?ok /&$1: /" || echo "not ok $1: it did not end well"
}

# in_guest SCRIPT ARGUMENT-OF-GUEST.SH...: run the tests of guest/SCRIPT.sh.
in_guest() {
	local kernel=${*: -1}

	progress "booting $kernel for: ${1//+/ }"
	"$TESTING/guest.sh" -l "$BUILD/logs/kernel-$1-$kernel-$$" -f "$TESTING" -t testing \
		"${@:2}" \
		env TESTS="${TESTS:-}" STRESS="${STRESS:-}" bash /testing/guest/main.sh "$1"
}

# publish FOLDER: make a repository of the tree as it is now, committed or not.
publish() {
	git init -q -b main "$1"
	tar -C "$TOP" -c .gitignore Kbuild LICENSE LICENSES Makefile dkms.conf docs kmod scripts tools |
		tar -C "$1" -x
	git -C "$1" add .
	git -C "$1" -c user.name=test -c user.email=test@example.org commit -qm test
}

have() {
	type -P "$@" >/dev/null || skip "$* must be installed"
}

# from_conda NAME PACKAGE...: set $prefix to a cached environment with these, or skip the test.
from_conda() {
	prefix=$CACHE/$1
	[ ! -e "$prefix/complete" ] || return 0
	have micromamba
	rm -rf "$prefix"
	micromamba create -q -y -p "$prefix" -c conda-forge --override-channels "${@:2}" ||
		skip "conda-forge has no ${*:2}"
	touch "$prefix/complete"
}

# Skip the whole suite unless these programs are there.
need() {
	local program

	for program; do
		type -P "$program" >/dev/null && continue
		echo "ok ${0##*/} # SKIP $program is not installed (try: make deps)"
		exit 0
	done
}

# have_kernel NAME: fetch a kernel of scripts/kernel.sh. If the archive lacks it, report a skipped
# test and return false. Any other failure ends the suite.
have_kernel() {
	local why status=0

	why=$("$TOP/scripts/kernel.sh" "$1" 2>&1) || status=$?
	case $status in
	0) return 0 ;;
	"$UNAVAILABLE") echo "ok $1 # SKIP ${why##*kernel.sh: }" && return 1 ;;
	*) echo "$why" && exit 1 ;;
	esac
}

# Skip the whole suite unless the archive has these kernels.
need_kernel() {
	local name

	for name; do
		have_kernel "$name" || exit 0
	done
}

# In a test: set $kernel to the folder of this kernel, or skip the test if the archive lacks it.
use_kernel() {
	local status=0

	kernel=$("$TOP/scripts/kernel.sh" "$1") || status=$?
	[ $status != "$UNAVAILABLE" ] || exit "$SKIPPED"
	return $status
}
