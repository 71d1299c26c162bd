// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Folding on 128 bits, in the encoding of AVX. */
#define VL 16
#define VEX
#include "vector.h"

/* A round's streams take 12 cycles. Its folding takes Zen 4, and Sandy Bridge 16. */
#define FOLDED		16
#define TURN		32
#define ONE_STREAM	192
#define BLOCK_FROM	192
#define CHUNK		64
#define VECTORS		1
#define GROUPS		3
#define ROWS_FROM	512
#include "crc32.h"

#include "../blocks.h"
#include "../wide.h"
#include "routines.h"

DEFINE_CRC32(crc32c, true)
DEFINE_WIDE(crcx_wide_avx)

const struct crcx_routines crcx_pclmul_avx = {
	.usual = CRCX_ORDERS(fold),
	.crc32c = crc32c,
	.wide = CRCX_ORDERS(crcx_wide_avx),
};
