# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# What every script needs: the checkout, the build folder and the cache.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
BUILD=$TOP/build
CACHE=${CRCX_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/crcx}
PATH=$PATH:/usr/sbin:/sbin

# The exit status of a script whose kernel cannot be had. A suite is then skipped.
UNAVAILABLE=3

# Let "set -e" reach into $(...). A failed $(...) among a command's arguments still stops
# nothing, so assign it to a variable first.
shopt -s inherit_errexit

# A kernel build that we start must not inherit the variables of our own make.
unset MAKEFLAGS MFLAGS MAKELEVEL KDIR

note() {
	printf '%s\n' "$*" >&2
}

# progress TEXT: say what is starting. Inside a test run, that goes past the suite's log.
progress() {
	printf '%s\n' "${CRCX_SUITE:+-- $CRCX_SUITE: }$*" >&"${CRCX_PROGRESS_FD:-2}"
}

die() {
	note "${0##*/}: $*"
	exit 1
}

unavailable() {
	note "${0##*/}: $*"
	exit $UNAVAILABLE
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

# This machine's release, if it is one of the two that the scripts know
debian_release() {
	grep -qsx 'ID=debian' /etc/os-release &&
		sed -n 's/^VERSION_CODENAME=//p' /etc/os-release | grep -xE 'bookworm|trixie'
}

# debian_sources SUITE...: lines of sources.list, on the machine's own mirrors. CRCX_MIRROR
# replaces them: an address, with any options of sources.list before it.
debian_sources() {
	local known main=${CRCX_MIRROR:-} security=${CRCX_MIRROR:-} suite

	if [ -z "$main" ]; then
		# shellcheck disable=SC2016
		known=$(env -u APT_CONFIG apt-get indextargets --format '$(CODENAME) $(REPO_URI)' \
			'Origin: Debian' 2>/dev/null) || true
		main=$(awk '$1 ~ /^(bookworm|trixie)$/ { sub("/$", "", $2); print $2; exit }' <<<"$known")
		security=$(awk '$1 ~ /-security$/ { print $2; exit }' <<<"$known")
	fi
	[ -n "$main" ] || die "apt has no lists of Debian 12 or 13 (try: make deps)"
	for suite; do
		case $suite in
		*-security) echo "deb ${security:-$main-security} $suite main" ;;
		*) echo "deb $main $suite main" ;;
		esac
	done
}

# cached DIR STAMP COMMAND...: run the command that fills DIR, unless it has done so for STAMP.
# If the command fails, nothing of DIR is left and the script ends with the command's status.
# Never call this in a condition, where bash turns "set -e" off for the command.
cached() {
	mkdir -p "$CACHE"
	exec 7>"$1.lock"
	flock 7
	if [ "$(cat "$1.stamp" 2>/dev/null)" != "$2" ] || [ ! -d "$1" ]; then
		rm -rf "$1.stamp" "$1"
		(
			set -e
			filling=$1
			trap '[ -e "$filling.stamp" ] || rm -rf "$filling"' EXIT
			"${@:3}"
			echo "$2" >"$1.stamp"
		)
		local status=$?

		[ $status = 0 ] || exit $status
	fi
	exec 7>&-
}
