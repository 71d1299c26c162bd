#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Put a kernel into the cache, if it is not there yet, and print its folder.
#
#   kernel.sh 6.1|6.12|newest   Debian's cloud kernel; with -arm64 after it, for arm64
#   kernel.sh debug             6.12 built with tools/testing/debug.config
#   kernel.sh source            Debian's 6.12 source tree
#   kernel.sh own               the image in CRCX_IMAGE and the headers in CRCX_HEADERS
#
# A kernel's folder holds "build" (for make -C), "vmlinuz", and perhaps lib/modules.
# Packages are unpacked, never installed: the machine boots what it did before.
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

# use_own_lists DIR SUITE...: from here on, apt has fresh lists in DIR. The machine's own may
# be stale, or lack these suites.
use_own_lists() {
	local dir=$1

	mkdir -p "$dir"/{lists/partial,parts}
	debian_sources "${@:2}" | sed "s/^deb /&[arch=amd64,$arch] /" >"$dir/sources.list"
	printf 'Dir::%s "%s";\n' Etc::SourceList "$dir/sources.list" Etc::SourceParts "$dir/parts" \
		State::Lists "$dir/lists" State::status /dev/null Cache "$dir" >"$dir/apt.conf"
	echo "APT::Architectures { amd64; $arch; };" >>"$dir/apt.conf"
	[[ $* != *-backports ]] || echo "APT::Default-Release ${*: -1};" >>"$dir/apt.conf"
	export APT_CONFIG=$dir/apt.conf
	quietly "$dir/update.log" apt-get update --error-on=any
}

# depends_of PACKAGE PATTERN: the start of the first dependency that matches
depends_of() {
	apt-cache depends "$1" 2>/dev/null | sed -n "s/.*Depends: <\?\($2\).*/\1/p" | head -n 1 |
		grep . || die "apt does not know $1"
}

# unpack DIR PACKAGE...
unpack() {
	local dir=$1 deb

	shift
	progress "fetching $*"
	mkdir -p "$dir/debs"
	(cd "$dir/debs" && quietly "$dir/fetch.log" apt-get download "$@")
	for deb in "$dir"/debs/*.deb; do
		dpkg -x "$deb" "$dir"
	done
	rm -r "$dir/debs" "$dir/apt"
}

# stock META-PACKAGE SUITE...: the meta-package's name without its flavour
stock() {
	local flavour=cloud-$arch release headers part packages=()

	rm -rf "$dir"
	use_own_lists "$dir/apt" "${@:2}"
	release=$(depends_of "$1-$flavour:$arch" "linux-image-[0-9][^ ]*-$flavour")
	release=${release#linux-image-}
	headers=linux-headers-$release
	# Newer kernels come in several packages.
	for part in image base binary modules headers; do
		if apt-cache show "linux-$part-$release:$arch" 2>/dev/null | grep ^Filename >/dev/null; then
			packages+=("linux-$part-$release:$arch")
		fi
	done
	# A guest needs these, and this machine's own are for amd64.
	[ "$arch" = amd64 ] || packages+=("busybox-static:$arch" "bash-static:$arch")
	unpack "$dir" "${packages[@]}" "${headers%"$flavour"}common" \
		"$(depends_of "$headers:$arch" 'linux-kbuild-[^:>]*')"
	[ -d "$dir/lib" ] || ln -s usr/lib "$dir/lib"
	# Debian's stub Makefile names /usr/src.
	sed -i "s|/usr/src/|$dir/usr/src/|" "$dir/usr/src/$headers/Makefile"
	ln -s "usr/src/$headers" "$dir/build"
	ln -s "$(cd "$dir" && find . -type f -name 'vmlinuz*' -size +1M)" "$dir/vmlinuz"
	quietly "$dir/depmod.log" depmod -b "$dir" "$release"
}

source_tree() {
	rm -rf "$dir"
	use_own_lists "$dir/package/apt" "$host" "$host-security"
	unpack "$dir/package" linux-source-6.12
	tar -xf "$dir/package/usr/src/linux-source-6.12.tar.xz" -C "$dir" --strip-components=1
	rm -r "$dir/package"
}

# configured CONFIG: build with that and nothing more.
configured() {
	local source missing

	source=$("$0" source)
	progress "building the $name kernel, once: about ten minutes on two cores"
	local make=(make -C "$source" O="$dir/build" -j"$(nproc)")
	quietly "$dir/config.log" "${make[@]}" KCONFIG_ALLCONFIG="$1" allnoconfig
	missing=$(grep ^CONFIG "$1" | grep -vxFf "$dir/build/.config" || true)
	[ -z "$missing" ] || die "the kernel did not take: $missing"
	quietly "$dir/build.log" "${make[@]}" all
	ln -sf build/arch/x86/boot/bzImage "$dir/vmlinuz"
}

# The headers say which release the image is. Its modules are beside them, or in their usual place.
own() {
	local headers=${CRCX_HEADERS:-/lib/modules/$(uname -r)/build} image=${CRCX_IMAGE:-}
	local release place

	[ -e "$headers/include/generated/utsrelease.h" ] ||
		die "no kernel headers in $headers (install them, or try: make demo KDIR=DIR)"
	release=$(cut -d'"' -f2 "$headers/include/generated/utsrelease.h")
	for place in "/lib/modules/$release/vmlinuz" "/boot/vmlinuz-$release"; do
		[ ! -e "$place" ] || image=${image:-$place}
	done
	if [ ! -f "$image" ] || [ ! -r "$image" ]; then
		die "${image:-the image of $release}: cannot be read (try: make demo KERNEL=COPY-OF-IT)"
	fi
	rm -rf "$dir"
	mkdir -p "$dir/lib/modules"
	ln -s "$(realpath "$headers")" "$dir/build"
	ln -s "$(realpath "$image")" "$dir/vmlinuz"
	for place in "${headers%/*}" "${headers%/*}/lib/modules/$release" "/lib/modules/$release"; do
		[ -e "$place/modules.dep" ] || continue
		ln -s "$(realpath "$place")" "$dir/lib/modules/$release"
		break
	done
}

name=${1:-}
dir=$CACHE/linux-$name
[[ $name == *-arm64 ]] && arch=arm64 || arch=amd64
[ "$name" = own ] || host=$(debian_release) ||
	die "Debian's kernels need Debian 12 or 13 (try: make demo, which takes your own)"

case ${name%-arm64} in
6.1) cached "$dir" unpacked stock linux-image bookworm bookworm-security ;;
6.12)
	[ "$host" = bookworm ] && meta=linux-image-6.12 || meta=linux-image
	cached "$dir" "$host" stock "$meta" "$host" "$host-security"
	;;
newest) cached "$dir" unpacked stock linux-image trixie trixie-backports ;;
source) cached "$dir" ready source_tree ;;
debug)
	config=$TOP/tools/testing/debug.config
	cached "$dir" "$(cksum <"$config")" configured "$config"
	;;
own)
	dir=$BUILD/linux-own
	own
	;;
*) die "usage: kernel.sh 6.1|6.12|newest|debug|source|own" ;;
esac
echo "$dir"
