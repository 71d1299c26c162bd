#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Build crcx.ko for a kernel of kernel.sh in a folder of its own, and print its path.
# Any warning fails the build, unless the kernel is the user's own.
#
#   module.sh KERNEL[-kunit] [MAKE ARGUMENT]...
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

name=$1
shift
kernel=$("$TOP/scripts/kernel.sh" "${name%-kunit}")
dir=$BUILD/module-$name
make=(make -C "$kernel/build" M="$dir" -j"$(nproc)")
goal=modules

[ "$name" = own ] || make+=(W=1)
[[ $name != *-arm64 ]] || make+=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)
[[ $name != *-kunit ]] || make+=(CONFIG_CRYPTO_CRCX_KUNIT_TEST=y)
# Debian 11's headers name its own compiler, and work with a later one.
[[ $name != 5.10* ]] || make+=(CC=gcc)
[ "$name" != uml ] || make+=(ARCH=um)
[[ $name != newest* ]] || make=("$TOP/scripts/debian13.sh" "${make[@]}")
# Debian's kernels have no KUnit to link against.
[ "$name" != newest-kunit ] || goal=crcx.o

mkdir -p "$dir"
exec 8>"$dir.lock"
flock 8
[ -e "$dir/crcx.o" ] || progress "building the module for $name"
(cd "$TOP" && find Kbuild kmod kunit \( -name Kbuild -o -name '*.[chS]' \) \
	-exec cp -p --parents -t "$dir" {} +)
quietly "$dir/build.log" "${make[@]}" "$@" $goal
if [ "$name" != own ] && grep -iE 'warning|error' "$dir/build.log" | grep -v 'compiler differs' >&2; then
	# So that the next run shows them again
	mv "$dir/build.log" "$dir.log"
	rm -r "$dir"
	die "the module for $name builds with warnings (see $dir.log)"
fi
echo "$dir/${goal/modules/crcx.ko}"
