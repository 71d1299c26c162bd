#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Put a kernel into the cache, if it is not there yet, and print its folder.
#
#   kernel.sh 5.10|6.1|6.12   Debian's newest cloud kernel of that series; add -arm64 for arm64
#   kernel.sh newest          the same from Debian 13's backports, of any series
#   kernel.sh native          the same from this machine's release of Debian, of any series
#   kernel.sh debug           6.12 built with tools/testing/stress/debug.config
#   kernel.sh uml             6.12 as User Mode Linux, built with tools/bench/uml/config
#   kernel.sh source          Debian's 6.12 source tree
#   kernel.sh own             the image in CRCX_IMAGE and the headers in CRCX_HEADERS
#
# A kernel's folder holds "build" (for make -C), "vmlinuz", and perhaps lib/modules.
# Packages are unpacked, never installed: the machine boots what it did before.
# The exit status is UNAVAILABLE (lib.sh) if the archive does not hold the kernel.
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"
# shellcheck source=scripts/archive.sh
. "$TOP/scripts/archive.sh"

ANY_SERIES='[0-9]*\.[0-9]*'

# stock SERIES SUITE...: the newest release that has both headers and an image
stock() {
	local release releases headers image found='' packages

	open_archive "$dir/apt" "$arch" "${@:2}"
	releases=$(releases_of "$1" "cloud-$arch")
	for release in $releases; do
		found=$(packages_of "$release" "$arch") && break
	done
	[ -n "$found" ] || unavailable "Debian's archive (${*:2}) has no $name kernel with both headers and an image"
	mapfile -t packages <<<"$found"
	# A guest needs these, and this machine's own are for amd64.
	[ "$arch" = amd64 ] || packages+=("busybox-static:$arch" "bash-static:$arch")
	unpack "$dir" "${packages[@]}"
	rm -r "$dir/apt"

	headers=usr/src/linux-headers-$release
	[ -d "$dir/lib" ] || ln -s usr/lib "$dir/lib"
	# Debian's stub Makefile names /usr/src.
	sed -i "s|/usr/src/|$dir/usr/src/|" "$dir/$headers/Makefile"
	ln -s "$headers" "$dir/build"
	image=$(cd "$dir" && find . -type f -name 'vmlinuz*' -size +1M -print -quit)
	[ -n "$image" ] || die "the packages of $release hold no kernel image"
	ln -s "$image" "$dir/vmlinuz"
	quietly "$dir.log" depmod -b "$dir" "$release"
}

# The source fits any release of Debian, and Debian 13 keeps this series for as long as it lives.
source_tree() {
	local suites=("$host" "$host-security")

	[ "$host" = trixie ] || suites+=(trixie)
	open_archive "$dir/package/apt" amd64 "${suites[@]}"
	in_archive linux-source-6.12 || unavailable "Debian's archive has no linux-source-6.12"
	unpack "$dir/package" linux-source-6.12
	# These parts take most of the time to unpack, and no kernel of ours builds them.
	tar -I 'xz -T0' -xf "$dir/package/usr/src/linux-source-6.12.tar.xz" -C "$dir" \
		--strip-components=1 --exclude='*/drivers/gpu/drm/amd/include' --exclude='*/boot/dts/*/*'
	rm -r "$dir/package"
}

# configured CONFIG IMAGE [MAKE ARGUMENT]...: build a kernel with those options and no others.
configured() {
	local source missing

	source=$("$0" source)
	progress "building the $name kernel, once: some minutes on two cores"
	local make=(make -C "$source" O="$dir/build" -j"$(nproc)" "${@:3}")
	quietly "$dir.log" "${make[@]}" KCONFIG_ALLCONFIG="$1" allnoconfig
	missing=$(grep ^CONFIG "$1" | grep -vxFf "$dir/build/.config" || true)
	[ -z "$missing" ] || die "the kernel did not take: $missing"
	quietly "$dir.log" "${make[@]}" all
	ln -s "build/$2" "$dir/vmlinuz"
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
	ln -sr "$headers" "$dir/build"
	ln -sr "$image" "$dir/vmlinuz"
	for place in "${headers%/*}" "${headers%/*}/lib/modules/$release" "/lib/modules/$release"; do
		[ -e "$place/modules.dep" ] || continue
		ln -sr "$place" "$dir/lib/modules/$release"
		break
	done
}

name=${1:-}
dir=$CACHE/linux-$name
[[ $name == *-arm64 ]] && arch=arm64 || arch=amd64
[ "$name" = own ] || host=$(debian_release) ||
	unavailable "Debian's kernels need Debian 12 or 13 (try: make demo, which takes your own)"

case ${name%-arm64} in
5.10) cached "$dir" complete stock '5\.10' bullseye bullseye-security ;;
6.1) cached "$dir" complete stock '6\.1' bookworm bookworm-security ;;
6.12) cached "$dir" "complete $host" stock '6\.12' "$host" "$host-security" ;;
newest) cached "$dir" complete stock "$ANY_SERIES" trixie trixie-backports ;;
native) cached "$dir" "complete $host" stock "$ANY_SERIES" "$host"{,-security,-backports} ;;
source) cached "$dir" ready source_tree ;;
debug)
	config=$TOP/tools/testing/stress/debug.config
	stamp=$(cksum <"$config")
	cached "$dir" "$stamp" configured "$config" arch/x86/boot/bzImage
	;;
uml)
	config=$TOP/tools/bench/uml/config
	stamp=$(cksum <"$config")
	cached "$dir" "$stamp" configured "$config" linux ARCH=um
	;;
own)
	dir=$BUILD/linux-own
	own
	;;
*) die "usage: kernel.sh 5.10|6.1|6.12|newest|native|debug|uml|source|own" ;;
esac
echo "$dir"
