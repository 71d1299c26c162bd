/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* All that is computed ahead from a polynomial and a bit order. */
#ifndef CRCX_CORE_TABLES_H
#define CRCX_CORE_TABLES_H

#include "distances.h"
#include "multipliers.h"
#include "planes.h"

/*
 * The register of a wider model does not fit a u64, so such a model has its own table and routines.
 */
#define CRCX_FAST_WIDTH 64

/*
 * The table code hashes three streams of this many bytes at once. Three such rounds nearly fill a
 * page.
 */
#define CRCX_STREAM 448

/**
 * struct crcx_tables - read-only once built
 * @k: for folding
 * @wide_k: the same above CRCX_FAST_WIDTH bits
 * @planes: for gfni512
 * @nibbles: for vpclmul256
 * @thinning: the distances for thin.h
 * @for_xor: those for xor.c
 * @width: as in the model
 * @skip: [k][n] is the register n << 4 k after CRCX_STREAM zero bytes
 * @narrow: up to 32 bits: [k][b] is the register of byte b and k zero bytes
 * @full: the same up to 64 bits
 * @wide: [b] is the register of byte b
 *
 * Only the first crcx_tables_size() bytes exist.
 */
struct crcx_tables {
	union {
		struct crcx_multipliers k;
		struct crcx_wide_multipliers wide_k;
	};
#ifdef CRCX_X86_64
	struct crcx_planes planes;
	struct crcx_nibbles nibbles;
#endif
#ifdef CRCX_THINNING
	struct crcx_relations thinning;
#endif
#ifdef CRCX_XOR
	struct crcx_relations for_xor;
#endif
	u8 width;
	u64 skip[16][16];
	union {
		u32 narrow[8][256];
		u64 full[8][256];
		struct crcx_u128 wide[256];
	};
};

/* The register of the one byte @b, up to CRCX_FAST_WIDTH bits. */
static __always_inline u64 crcx_byte_register(const struct crcx_tables *t, u8 b)
{
	return t->width <= 32 ? t->narrow[0][b] : t->full[0][b];
}

/* Return @reg after CRCX_STREAM zero bytes. @narrow says that the width is at most 32 bits. */
static __always_inline u64 crcx_skip(const struct crcx_tables *t, bool narrow, u64 reg)
{
	u64 sum = 0;
	int i;

	for (i = 0; i < (narrow ? 8 : 16); i++, reg >>= 4)
		sum ^= t->skip[i][reg & 15];
	return sum;
}

#endif
