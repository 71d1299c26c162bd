// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Folding with PMULL. */
#include "vector.h"

/* On Neoverse N1 a round's folding takes 6 cycles, and so do its streams. */
#define FOLDED		48
#define TURN		16
#define ONE_STREAM	192
#define BLOCK_FROM	192
#define CHUNK		64
#define VECTORS		4
#define GROUPS		2
#define ROWS_FROM	1024
#include "crc32.h"

#include "../blocks.h"
#include "../wide.h"
#include "routines.h"

DEFINE_CRC32(crc32, false)
DEFINE_CRC32(crc32c, true)
DEFINE_WIDE(crcx_wide_pmull)

const struct crcx_routines crcx_pmull = {
	.usual = CRCX_ORDERS(fold),
	.crc32 = crc32,
	.crc32c = crc32c,
	.wide = CRCX_ORDERS(crcx_wide_pmull),
};
