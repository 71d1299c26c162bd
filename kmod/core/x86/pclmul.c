// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Folding on 128 bits, for CPUs without AVX. */
#define VL 16
#include "vector.h"

/* On the oldest of these CPUs, the multiplier would hold the crc32 instruction up. */
#define FOLDED		0
#define TURN		16
#define ONE_STREAM	192
#define BLOCK_FROM	192
#define CHUNK		128
#define VECTORS		1
#define GROUPS		3
#define ROWS_FROM	1024
#include "crc32.h"

#include "../blocks.h"
#include "../wide.h"
#include "routines.h"

DEFINE_CRC32(crc32c, true)
DEFINE_WIDE(crcx_wide_sse)

const struct crcx_routines crcx_pclmul = {
	.usual = CRCX_ORDERS(fold),
	.crc32c = crc32c,
	.wide = CRCX_ORDERS(crcx_wide_sse),
};
