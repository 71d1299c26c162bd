#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# Link this checkout into the cached kernel tree, and run the kernel's kunit.py.
#
#   run.sh um|x86_64 [ARGUMENT OF KUNIT.PY]...
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../scripts/lib.sh"

arch=${1:-um}
shift || true
source=$("$TOP/scripts/kernel.sh" source)
objects=$CACHE/kunit-$arch

# One run at a time owns the link.
exec 9>"$CACHE/kunit.lock"
flock 9

# Make compares times, which say nothing about the objects of another checkout.
if [ "$(readlink "$source/crypto/crcx")" != "$TOP" ]; then
	rm -rf "$CACHE"/kunit-*/crypto/crcx
	ln -sfn "$TOP" "$source/crypto/crcx"
fi
if ! grep -q crcx "$source/crypto/Kconfig"; then
	# shellcheck disable=SC2016
	echo 'obj-$(CONFIG_CRYPTO_CRCX) += crcx/' >>"$source/crypto/Makefile"
	echo 'source "crypto/crcx/kunit/Kconfig"' >>"$source/crypto/Kconfig"
fi

command=(tools/testing/kunit/kunit.py run --kunitconfig crypto/crcx/kunit
	--build_dir "$objects" --arch "$arch")
# QEMU's default CPU has no PCLMULQDQ.
[ "$arch" = um ] || command+=(--qemu_args '-cpu max')
command+=("$@")

cd "$source"
echo "cd ${source@Q} && ${command[*]@Q}" | sed -E "s/'([^ ']*)'/\1/g" >&2
exec "${command[@]}"
