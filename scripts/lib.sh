# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# What every script needs: the checkout, the build folder and the cache.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
BUILD=$TOP/build
CACHE=${CRCX_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/crcx}
PATH=$PATH:/usr/sbin:/sbin

# A kernel build that we start must not inherit the variables of our own make.
unset MAKEFLAGS MFLAGS MAKELEVEL KDIR

note() {
	printf '%s\n' "$*" >&2
}

die() {
	note "${0##*/}: $*"
	exit 1
}

# quietly LOG COMMAND...: show the command's output only if it fails.
quietly() {
	local log=$1

	shift
	mkdir -p "${log%/*}"
	"$@" >"$log" 2>&1 && return
	tail -n 40 "$log" >&2
	die "failed: $* (the whole output is in $log)"
}

# The machine's own mirror of Debian 12 and its security archive, as lines of sources.list
debian_sources() {
	local found

	# shellcheck disable=SC2016
	found=$(apt-get indextargets --format 'deb $(REPO_URI) $(RELEASE) main # $(CODENAME)' \
		'Origin: Debian' 2>/dev/null | grep -E '# bookworm(-security)?$' | sort -u) ||
		die "apt has no lists of Debian 12, whose kernels this needs (try: make deps)"
	echo "$found"
	grep -q -- '-security$' <<<"$found" ||
		awk '{ sub("/$", "", $2); print "deb", $2 "-security bookworm-security main" }' <<<"$found"
}
