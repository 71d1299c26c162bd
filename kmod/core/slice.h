/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The table loops. They run on any CPU and in any context. */
#ifndef CRCX_CORE_SLICE_H
#define CRCX_CORE_SLICE_H

#include "routine.h"

/*
 * Return the register after @len more bytes. The first function serves models of up to
 * CRCX_FAST_WIDTH bits, and the second serves wider ones.
 */
u64 crcx_slice8(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len);
crcx_wide_routine crcx_bytewise;

/* Call whichever of those two functions suits the width. */
static inline struct crcx_u128 crcx_by_tables(const struct crcx_tables *t, struct crcx_u128 reg,
					      const u8 *p, size_t len)
{
	if (t->width > CRCX_FAST_WIDTH)
		return crcx_bytewise(t, reg, p, len);
	return u128_from(crcx_slice8(t, reg.lo, p, len));
}

crcx_routine crcx_slice8_msb, crcx_slice8_lsb;
extern const struct crcx_routines crcx_slice8_routines;

#endif
