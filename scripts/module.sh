#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Build crcx.ko for a cached kernel in a folder of its own, and print its path.
# Any warning fails the build.
#
#   module.sh 6.1|6.12|debug|debug-kunit|arm64 [MAKE ARGUMENT]...
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/lib.sh"

name=$1
shift
kernel=$("$TOP/scripts/kernel.sh" "${name%-kunit}")
dir=$BUILD/module-$name
make=(make -C "$kernel/build" M="$dir" -j"$(nproc)" W=1)

ignore='compiler differs'
case $name in
debug-kunit) make+=(CONFIG_CRYPTO_CRCX_KUNIT_TEST=y) ;;
arm64)
	# That kernel is only configured, so modpost knows none of its symbols.
	make+=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- KBUILD_MODPOST_WARN=1)
	ignore='modpost|symvers|Modules may not have|You may get many|You can set|if you want'
	;;
esac

mkdir -p "$dir"
exec 9>"$dir.lock"
flock 9
(cd "$TOP" && find Kbuild kmod kunit tools/testing \( -name Kbuild -o -name '*.[chS]' \) \
	-exec cp -p --parents -t "$dir" {} +)
quietly "$dir/build.log" "${make[@]}" "$@" modules
if grep -iE 'warning|error' "$dir/build.log" | grep -vE "$ignore" >&2; then
	# So that the next run shows them again
	mv "$dir/build.log" "$dir.log"
	rm -r "$dir"
	die "the module for $name builds with warnings (see $dir.log)"
fi
echo "$dir/crcx.ko"
