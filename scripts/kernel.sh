#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Put a kernel into the cache, if it is not there yet, and print its folder.
#
#   kernel.sh 6.1|6.12   Debian's cloud kernel
#   kernel.sh debug      6.12 built with tools/testing/debug.config
#   kernel.sh arm64      6.12 prepared for cross-compiling modules
#   kernel.sh source     Debian's 6.12 source tree
#
# A kernel's folder holds "build" (for make -C), and "vmlinuz" if it boots.
# Packages are unpacked, never installed: the machine boots what it did before.
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

# use_own_lists DIR: from here on, apt has fresh lists in DIR. The machine's own may be
# stale, or lack the security archive, where 6.12 is.
use_own_lists() {
	mkdir -p "$1"/{lists/partial,parts}
	debian_sources >"$1/sources.list"
	printf 'Dir::%s "%s";\n' Etc::SourceList "$1/sources.list" Etc::SourceParts "$1/parts" \
		State::Lists "$1/lists" Cache "$1" >"$1/apt.conf"
	export APT_CONFIG=$1/apt.conf
	quietly "$1/update.log" apt-get update --error-on=any
}

# The release that a Debian meta-package stands for, such as 6.1.0-59.
release_of() {
	apt-cache depends "$1" 2>/dev/null |
		sed -n 's/.*Depends: linux-image-\(.*\)-cloud-amd64$/\1/p' | grep . ||
		die "apt does not know $1: this needs Debian 12 on amd64 (try: make deps)"
}

# unpack DIR PACKAGE...
unpack() {
	local dir=$1 deb

	shift
	note "fetching $*"
	mkdir -p "$dir/debs"
	(cd "$dir/debs" && quietly "$dir/fetch.log" apt-get download "$@")
	for deb in "$dir"/debs/*.deb; do
		dpkg -x "$deb" "$dir"
	done
	rm -r "$dir/debs" "$dir/apt"
}

# stock DIR META-PACKAGE
stock() {
	local dir=$1 release kbuild headers

	use_own_lists "$dir/apt"
	release=$(release_of "$2")
	headers=linux-headers-$release-cloud-amd64
	kbuild=$(apt-cache depends "$headers" | grep -o 'linux-kbuild-.*')
	unpack "$dir" "linux-image-$release-cloud-amd64" "$headers" \
		"linux-headers-$release-common" "$kbuild"
	# Debian's stub Makefile names /usr/src.
	sed -i "s|/usr/src/|$dir/usr/src/|" "$dir/usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" "$dir/build"
	ln -s "boot/vmlinuz-$release-cloud-amd64" "$dir/vmlinuz"
}

source_tree() {
	use_own_lists "$1/package/apt"
	unpack "$1/package" linux-source-6.12
	tar -xf "$1/package/usr/src/linux-source-6.12.tar.xz" -C "$1" --strip-components=1
	rm -r "$1/package"
}

# configured DIR CONFIG MAKE-ARGUMENT...: build with CONFIG and nothing more.
configured() {
	local dir=$1 config=$2 source missing

	shift 2
	source=$("$0" source)
	note "building ${dir##*/}, once"
	local make=(make -C "$source" O="$dir/build" -j"$(nproc)")
	quietly "$dir/config.log" "${make[@]}" "${@:2}" KCONFIG_ALLCONFIG="$config" allnoconfig
	missing=$(grep ^CONFIG "$config" | grep -vxFf "$dir/build/.config" || true)
	[ -z "$missing" ] || die "the kernel did not take: $missing"
	quietly "$dir/build.log" "${make[@]}" "$@"
}

name=${1:-}
dir=$CACHE/linux-$name
config=$TOP/tools/testing/$name.config
case $name in
6.1 | 6.12 | source) stamp=ready ;;
debug | arm64) stamp=$(cksum <"$config") ;;
*) die "usage: kernel.sh 6.1|6.12|debug|arm64|source" ;;
esac

mkdir -p "$CACHE"
exec 9>"$dir.lock"
flock 9
if [ "$(cat "$dir.stamp" 2>/dev/null)" != "$stamp" ] || [ ! -d "$dir" ]; then
	rm -f "$dir.stamp"
	[ -e "$config" ] || rm -rf "$dir"
	case $name in
	6.1) stock "$dir" linux-image-cloud-amd64 ;;
	6.12) stock "$dir" linux-image-6.12-cloud-amd64 ;;
	source) source_tree "$dir" ;;
	debug)
		configured "$dir" "$config" all
		ln -sf build/arch/x86/boot/bzImage "$dir/vmlinuz"
		;;
	arm64)
		configured "$dir" "$config" modules_prepare ARCH=arm64 \
			CROSS_COMPILE=aarch64-linux-gnu-
		;;
	esac
	echo "$stamp" >"$dir.stamp"
fi
echo "$dir"
