// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Folding with PMULL, and with the EOR3 of the SHA3 extension. */
#define EOR3
#include "vector.h"

/* On Neoverse V1 and V2 a round's streams take 6 cycles, and its loads a little more. */
#define FOLDED		96
#define TURN		16
#define ONE_STREAM	128
#define BLOCK_FROM	256
#define CHUNK		64
#define VECTORS		8
#define GROUPS		1
#define ROWS_FROM	1024
#include "crc32.h"

#include "../blocks.h"
#include "routines.h"

DEFINE_CRC32(crc32, false)
DEFINE_CRC32(crc32c, true)

const struct crcx_routines crcx_pmull_eor3 = {
	.usual = CRCX_ORDERS(fold),
	.crc32 = crc32,
	.crc32c = crc32c,
	.wide = CRCX_ORDERS(crcx_wide_pmull),
};
