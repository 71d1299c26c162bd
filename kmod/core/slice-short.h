/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* Slice-by-8 on one stream. It is inline, because a short message has no time for another call. */
#ifndef CRCX_CORE_SLICE_SHORT_H
#define CRCX_CORE_SLICE_SHORT_H

#include "tables.h"

static __always_inline u64 entry(const struct crcx_tables *t, bool narrow, unsigned int k, u8 b)
{
	return narrow ? t->narrow[k][b] : t->full[k][b];
}

/* Return the register that the four bytes in @w leave after @k more zero bytes. */
static __always_inline u64 quad(const struct crcx_tables *t, bool narrow, unsigned int k, u32 w)
{
	return (entry(t, narrow, k + 3, w) ^ entry(t, narrow, k + 2, w >> 8)) ^
	       (entry(t, narrow, k + 1, w >> 16) ^ entry(t, narrow, k, w >> 24));
}

static __always_inline u64 octet(const struct crcx_tables *t, bool narrow, u64 reg, const u8 *p)
{
	u64 word = crcx_load64(p);
	/*
	 * A register of up to 32 bits does not reach the last four bytes, so their look-ups need
	 * not wait for it.
	 */
	u64 late = quad(t, narrow, 0, (narrow ? word : word ^ reg) >> 32);

	/* Stop the compiler from making these look-ups wait for the others anyway. */
	asm("" : "+r"(late));
	return quad(t, narrow, 4, word ^ reg) ^ late;
}

static __always_inline u64 slice8(const struct crcx_tables *t, bool narrow, u64 reg,
				  const u8 *p, size_t len)
{
	for (; len >= 8; p += 8, len -= 8)
		reg = octet(t, narrow, reg, p);
	if (len & 4) {
		reg = reg >> 32 ^ quad(t, narrow, 0, crcx_load32(p) ^ reg);
		p += 4;
	}
	if (len & 2) {
		reg = reg >> 16 ^ entry(t, narrow, 1, p[0] ^ reg) ^
		      entry(t, narrow, 0, p[1] ^ reg >> 8);
		p += 2;
	}
	if (len & 1)
		reg = reg >> 8 ^ entry(t, narrow, 0, p[0] ^ reg);
	return reg;
}

/* Return the register after @len bytes. If they fill three streams, call @longer for it. */
static __always_inline u64 slice8_or(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len,
				     u64 (*longer)(const struct crcx_tables *t, u64 reg,
						   const u8 *p, size_t len))
{
	if (unlikely(len >= 3 * CRCX_STREAM))
		return longer(t, reg, p, len);
	return t->width <= 32 ? slice8(t, true, reg, p, len) : slice8(t, false, reg, p, len);
}

#endif
