/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* A model that is ready for use, and the functions that hash with it. */
#ifndef CRCX_CORE_ROUTINE_H
#define CRCX_CORE_ROUTINE_H

#include "tables.h"

struct crcx;
struct crcx_impl;

/*
 * Go on from @reg over @len bytes, of any length and alignment, up to CRCX_FAST_WIDTH bits.
 * Returns crcx_finish() of the register. A short message has no time for another call or
 * another test, so each routine serves one bit order, and for most models that is the value.
 */
typedef u64 crcx_routine(const struct crcx *crc, const u8 *p, size_t len, u64 reg);

/* Return the register that follows from @reg after @len zero bytes. */
typedef u64 crcx_zeros_routine(const struct crcx *crc, u64 reg, u64 len);

/* A routine for models of over CRCX_FAST_WIDTH bits. It returns the register. */
typedef struct crcx_u128 crcx_wide_routine(const struct crcx_tables *t, struct crcx_u128 reg,
					   const u8 *p, size_t len);

/**
 * struct crcx - a model that is ready for use, by any number of threads
 * @value: as @routine, but for any model it returns the value, or the low 64 bits of it
 * @routine: the fastest of @impl for this model, or NULL if the model is wide
 * @tables: built for @model, or for one that shares its tables
 * @start: the register before the first byte
 * @xorout: the model's
 * @shift: 64 less the width
 * @plain: the model reflects both or neither of its input and output, and does nothing more
 * @planes_from: with byte planes, a shorter message is only folded
 * @thin_from: with thinning, a shorter message goes to @unthinned
 * @unthinned: the routine that @routine would be without thinning
 * @by_xor: if not NULL, the routines of slice8 hand a long message to this one (xor.h)
 * @xor_from: the length from which they do so
 * @far_from: the length from which @by_xor takes the far relation
 * @zeros: skips zero bytes, or is NULL if the model is wide or @impl cannot multiply
 * @wide: takes the place of @routine
 * @instruction: a routine for where vector registers are forbidden, or NULL if only tables serve
 * @impl: the implementation
 * @model: the parameters
 */
struct crcx {
	crcx_routine *value, *routine;
	const struct crcx_tables *tables;
	struct crcx_u128 start;
	u64 xorout;
	u8 shift;
	bool plain;
	u16 planes_from;
	u32 thin_from;
	crcx_routine *unthinned, *by_xor;
	size_t xor_from, far_from;
	crcx_zeros_routine *zeros;
	crcx_wide_routine *wide;
	crcx_routine *instruction;
	const struct crcx_impl *impl;
	struct crcx_model model;
};

/* The value of a plain model from its register, and the reverse. @lsb is the model's refin. */
static __always_inline u64 crcx_finish(const struct crcx *crc, u64 reg, bool lsb)
{
	return (lsb ? reg : swab64(reg) >> (crc->shift & 63)) ^ crc->xorout;
}

static __always_inline u64 crcx_unfinish(const struct crcx *crc, u64 value, bool lsb)
{
	value ^= crc->xorout;
	return lsb ? value : swab64(value << (crc->shift & 63));
}

/**
 * struct crcx_routines - what an implementation has; pairs are indexed by refin
 * @usual: for any model
 * @planes: instead, for a model with as few byte planes as the CPU wants; or NULL
 * @thinned: instead, for a model with distances, on a CPU that wants thinning; or NULL
 * @crc32: instead, for the polynomial of CRC-32, on a CPU with instructions for it; or NULL
 * @crc32c: likewise for that of CRC-32C
 * @wide: for models of over CRCX_FAST_WIDTH bits
 * @zeros: skips zero bytes with the carry-less multiplier; or NULL
 * @vector_size: the length in bytes of the vectors that @thinned drops
 */
struct crcx_routines {
	crcx_routine *usual[2], *planes[2], *thinned[2], *crc32, *crc32c;
	crcx_wide_routine *wide[2];
	crcx_zeros_routine *zeros;
	unsigned int vector_size;
};

/* Define name_msb() and name_lsb() from an inline function with a last parameter lsb. */
#define CRCX_DEFINE_ORDERS(prefix, name, body)						\
prefix u64 name##_msb(const struct crcx *crc, const u8 *p, size_t len, u64 reg)		\
{											\
	return body(crc, p, len, reg, false);						\
}											\
prefix u64 name##_lsb(const struct crcx *crc, const u8 *p, size_t len, u64 reg)		\
{											\
	return body(crc, p, len, reg, true);						\
}

#define CRCX_ORDERS(name)	{ name##_msb, name##_lsb }
#define CRCX_ORDER(name, lsb)	((lsb) ? name##_lsb : name##_msb)

#endif
