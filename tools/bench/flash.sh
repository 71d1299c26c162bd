#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
# The flash that each style of "crcx-frame generate" takes, as a table in Markdown.
set -euo pipefail
# shellcheck source=scripts/lib.sh
. "$(dirname "$0")/../../scripts/lib.sh"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

cat >use.c <<'END'
#include "f.h"
__typeof__(f_init()) sum(const void *p, size_t n) { return f_final(f_update(f_init(), p, n)); }
END

# row TITLE PREFIX OPTION MODEL
row() {
	local style

	printf '| %s | %s |' "$1" "$4"
	for style in bit nibble byte slice8; do
		"$BUILD/crcx-frame" generate -a "$4" --style $style --name f >f.h
		"$2-gcc" "$3" -std=c99 -Os -ffreestanding -c use.c
		"$2-size" use.o | awk 'NR == 2 { printf " %d |", $1 + $2 }'
	done
	echo
}

cat <<'END'
| CPU | model | `bit` | `nibble` | `byte` | `slice8` |
|---|---|---|---|---|---|
END
models=(CRC-8/SMBUS CRC-16/MODBUS CRC-32/ISCSI)
for model in "${models[@]}"; do
	row Cortex-M0 arm-none-eabi -mcpu=cortex-m0 "$model"
done
for model in "${models[@]}"; do
	row ATmega328P avr -mmcu=atmega328p "$model"
done
