/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The table loops. They run on any CPU and in any context. */
#ifndef CRCX_CORE_SLICE_H
#define CRCX_CORE_SLICE_H

#include "routine.h"

/* The register after @len more bytes: up to CRCX_FAST_WIDTH bits, and above. */
u64 crcx_slice8(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len);
crcx_wide_routine crcx_bytewise;

/* Whichever of the two the width needs */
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
