/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* All that is computed ahead from a polynomial and a bit order. */
#ifndef CRCX_CORE_TABLES_H
#define CRCX_CORE_TABLES_H

#include "model.h"
#include "x86/constants.h"

/* Wider models have one byte table and no vector code. */
#define CRCX_FAST_WIDTH 64

/* Slice-by-8 runs three streams of this length at once. Nine nearly fill a page. */
#define CRCX_STREAM 448

/**
 * struct crcx_tables - read-only once built
 * @width: as in the model
 * @refin: as in the model
 * @vector: the constants of the vector code, where there is any
 * @skip: [k][n] is the register n << 4 k after CRCX_STREAM zero bytes
 * @narrow: up to 32 bits: [k][b] is the register of byte b and k zero bytes
 * @full: the same up to 64 bits
 * @wide: [b] is the register of byte b
 *
 * Only the first crcx_tables_size() bytes exist.
 */
struct crcx_tables {
	struct crcx_vector_constants vector;
	u8 width;
	bool refin;
	u64 skip[16][16];
	union {
		u32 narrow[8][256];
		u64 full[8][256];
		struct crcx_u128 wide[256];
	};
};

size_t crcx_tables_size(const struct crcx_model *m);

/* Can one set of tables serve both models? */
bool crcx_tables_shared(const struct crcx_model *a, const struct crcx_model *b);

/* Fill crcx_tables_size() bytes at @t. Alignment to 64 bytes is fastest. */
void crcx_tables_build(struct crcx_tables *t, const struct crcx_model *m);

/* The register after @len more bytes: up to CRCX_FAST_WIDTH bits, and above. */
u64 crcx_slice8(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len);
struct crcx_u128 crcx_bytewise(const struct crcx_tables *t, struct crcx_u128 reg,
			       const u8 *p, size_t len);

/* The register of the one byte @b, up to CRCX_FAST_WIDTH bits. */
static __always_inline u64 crcx_byte_register(const struct crcx_tables *t, u8 b)
{
	return t->width <= 32 ? t->narrow[0][b] : t->full[0][b];
}

#endif
