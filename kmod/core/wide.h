/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * Folding for models of 65 to 128 bits, a lane at a time on any vector length.
 *
 * A multiplier is now two words, so a product has 191 bits and needs a pair of
 * lanes. The products by the high words are summed first, and shifted once.
 */
#ifndef CRCX_CORE_WIDE_H
#define CRCX_CORE_WIDE_H

#include "fold.h"

/* 32 bytes of the message */
struct pair {
	lane_t first, second;
};

static __vector_inline struct pair pair_load(const u8 *p, bool lsb)
{
	return (struct pair){ lane_poly(lane_load(p), lsb), lane_poly(lane_load(p + 16), lsb) };
}

static __vector_inline lane_t pair_mul(struct pair a, const struct crcx_lane *k)
{
	return lane_mul(a.first, lane_load(k)) ^ lane_mul(a.second, lane_load(k + 1));
}

/* Move @a on to @onto. LSB first, the higher powers are in a lane's low half. */
static __vector_inline struct pair pair_fold(struct pair a, const struct crcx_wide_step *k,
					     struct pair onto, bool lsb)
{
	lane_t high = pair_mul(a, k->high);

	onto.first ^= lsb ? lane_up(high) : lane_down(high);
	onto.second ^= (lsb ? lane_down(high) : lane_up(high)) ^ pair_mul(a, k->low);
	return onto;
}

/* What is left is a message of 32 bytes with the same remainder, and the table takes that. */
static __vector_inline struct crcx_u128 fold_wide(const struct crcx_tables *t, struct crcx_u128 reg,
						  const u8 *p, size_t len, bool lsb)
{
	struct pair a, b;

	if (len < 64)
		return crcx_bytewise(t, reg, p, len);
	a = pair_load(p, lsb);
	a.first ^= lane_poly(lane_from(reg.lo) ^ lane_up(lane_from(reg.hi)), lsb);
	b = pair_load(p + 32, lsb);
	for (p += 64, len -= 64; len >= 64; p += 64, len -= 64) {
		a = pair_fold(a, &t->wide_k.by64, pair_load(p, lsb), lsb);
		b = pair_fold(b, &t->wide_k.by64, pair_load(p + 32, lsb), lsb);
	}
	a = pair_fold(a, &t->wide_k.by32, b, lsb);
	if (len >= 32)
		a = pair_fold(a, &t->wide_k.by32, pair_load(p, lsb), lsb);
	a = (struct pair){ lane_poly(a.first, lsb), lane_poly(a.second, lsb) };
	reg = crcx_bytewise(t, u128_from(0), (const u8 *)&a, sizeof(a));
	return crcx_bytewise(t, reg, p + (len & 32), len % 32);
}

/* Define name_msb() and name_lsb(). */
#define DEFINE_WIDE(name)								\
__vector_code struct crcx_u128 name##_msb(const struct crcx_tables *t, struct crcx_u128 reg,	\
					  const u8 *p, size_t len)			\
{											\
	return fold_wide(t, reg, p, len, false);					\
}											\
__vector_code struct crcx_u128 name##_lsb(const struct crcx_tables *t, struct crcx_u128 reg,	\
					  const u8 *p, size_t len)			\
{											\
	return fold_wide(t, reg, p, len, true);						\
}

#endif
