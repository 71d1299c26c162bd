# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# Finding and unpacking packages of Debian's archive, without installing any. lib.sh comes first.
#
# The archive keeps one build of a kernel and signs it days later, so a meta-package may name a
# release whose headers are gone. These functions trust only the list of what can be downloaded.

# open_archive DIR ARCH SUITE...: from here on, apt uses fresh lists in DIR. The machine's own
# lists may be stale, or lack these suites. A suite that has left the mirror is passed over.
open_archive() {
	local dir=$1 arch=$2 suite

	mkdir -p "$dir"/{lists/partial,parts}
	debian_sources "${@:3}" >"$dir/sources.list"
	printf 'Dir::%s "%s";\n' Etc::SourceList "$dir/sources.list" Etc::SourceParts "$dir/parts" \
		State::Lists "$dir/lists" State::status /dev/null Cache "$dir" >"$dir/apt.conf"
	echo "APT::Architectures { amd64; $arch; }; Acquire::Languages none;" >>"$dir/apt.conf"
	# The lists of a release that is no longer supported expire, but stay signed.
	[[ $* != *bullseye* ]] || echo 'Acquire::Check-Valid-Until false;' >>"$dir/apt.conf"
	export APT_CONFIG=$dir/apt.conf

	if ! LC_ALL=C apt-get update --error-on=any >"$dir/update.log" 2>&1; then
		for suite in "${@:3}"; do
			if grep -qF " $suite Release' does not have a Release file" "$dir/update.log"; then
				sed -i "/ $suite main\$/d" "$dir/sources.list"
			fi
		done
		quietly "$CACHE/update.log" apt-get update --error-on=any
	fi
}

# in_archive PACKAGE: can it be downloaded? apt also knows the names that others depend on.
in_archive() {
	apt-get download --print-uris "$1" 2>/dev/null | grep . >/dev/null
}

# releases_of SERIES FLAVOUR: the releases that have headers, newest first. SERIES is a pattern.
releases_of() {
	apt-cache dumpavail | sed -n "s/^Package: linux-headers-\($1[.+][^ ]*-$2\)\$/\1/p" | sort -urV
}

# packages_of RELEASE ARCH: all that is needed to boot a kernel and to build modules for it.
# Fails if the archive lacks any of them.
packages_of() {
	local release=$1 arch=$2 name needed
	local packages=("linux-headers-$release:$arch")

	in_archive "${packages[0]}" || return
	if in_archive "linux-image-$release:$arch"; then
		packages+=("linux-image-$release:$arch")
	elif in_archive "linux-image-$release-unsigned:$arch"; then
		packages+=("linux-image-$release-unsigned:$arch")
	elif in_archive "linux-binary-unsigned-$release:$arch"; then
		packages+=("linux-binary-unsigned-$release:$arch" "linux-modules-$release:$arch")
	else
		return 1
	fi
	# The headers have a common part and build tools, and newer images come in several parts.
	needed=$(apt-cache show "${packages[@]}" | grep -E '^(Pre-)?Depends:' |
		grep -oP '(?<=: |, )linux-(headers|kbuild|base|binary|modules)-[0-9][^ ,:]*' | sort -u) ||
		return
	for name in $needed; do
		# The build tools run on this machine.
		[[ $name != *"$release" ]] || name+=:$arch
		in_archive "$name" || return
		packages+=("$name")
	done
	printf '%s\n' "${packages[@]}" | sort -u
}

# unpack DIR PACKAGE...
unpack() {
	local dir=$1 deb

	shift
	progress "fetching $*"
	mkdir -p "$dir/debs"
	quietly "$CACHE/fetch.log" env -C "$dir/debs" apt-get download "$@"
	for deb in "$dir"/debs/*.deb; do
		dpkg -x "$deb" "$dir"
	done
	rm -r "$dir/debs"
}
