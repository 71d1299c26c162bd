#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Run a command with the compilers and libraries of Debian 13, which the newest kernel's
# headers need. On Debian 12 they are mounted from a cached root, for this command alone.
#
#   debian13.sh COMMAND [ARGUMENT]...
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

PACKAGES=gcc,gcc-aarch64-linux-gnu,make,libc6-dev,libelf1t64,libssl3t64,pahole,kmod,mount
# The libraries come first: old programs run with new libraries, and not the reverse.
PARTS='usr/lib usr/lib64 usr/libexec usr/include usr/aarch64-linux-gnu usr/sbin usr/bin'

make_root() {
	local sources

	progress "making a Debian 13 root to compile in, once"
	sources=$(debian_sources trixie)
	quietly "$root.log" mmdebstrap --variant=essential --include=$PACKAGES trixie "$root" "$sources"
}

[ "$(debian_release)" != trixie ] || exec "$@"
root=$CACHE/root-trixie
cached "$root" $PACKAGES make_root

# shellcheck disable=SC2016
exec unshare --map-root-user --mount env PATH=/usr/bin:/usr/sbin LC_ALL=C bash -ec '
	for part in $2 etc/alternatives; do
		[ ! -d "/$part" ] || mount --bind "$1/$part" "/$part"
	done
	exec "${@:3}"' debian13 "$root" "$PARTS" "$@"
