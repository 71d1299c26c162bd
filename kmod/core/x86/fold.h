/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Carry-less-multiply folding, for the vector length VL of vector.h.
 *
 * A lane holds 16 message bytes as a polynomial. Multiplying its halves by
 * powers of x modulo G gives 128 bits that are congruent to it at a later
 * place. The loop moves lanes one stride on. Near the end each lane goes to
 * the end in one multiply, and no multiply there waits for another.
 *
 * @lsb is the model's refin, and a constant in every instance.
 */
#ifndef CRCX_CORE_X86_FOLD_H
#define CRCX_CORE_X86_FOLD_H

#include "vector.h"

/* Enough independent vectors to cover the latency of a multiply. */
#define STRIDE	(VL == 64 ? 256 : 128)

/* The multipliers for a lane that starts @distance bytes before the last whole lane ends. */
static __vector_inline const u8 *to_end(const struct crcx_tables *t, size_t distance)
{
	return (const u8 *)t->vector.to_end + CRCX_REACH - (distance & ~(size_t)15);
}

/*
 * The register for @a modulo G, by Barrett's method: the quotient q is the top
 * half of a's top half times x^128 / G, and the remainder is a + q G.
 */
static __vector_inline u64 barrett(const struct crcx_tables *t, lane_t a, bool lsb)
{
	lane_t k = lane_load(&t->vector.barrett), q, qg;

	if (lsb) {
		OP2("pclmulqdq $0x00,", "x", q, a, k);
		OP2("pclmulqdq $0x10,", "x", qg, q, k);
		return lane_high(a ^ qg) ^ (lane_low(q) & t->vector.odd);
	}
	OP2("pclmulqdq $0x01,", "x", q, a, k);
	OP2("pclmulqdq $0x11,", "x", qg, q ^ a, k);
	return swab64(lane_low(a ^ qg));
}

/* @sum holds all before @p, moved to the end. Add the last lanes, then the odd bytes. */
static __vector_inline u64 finish_lanes(const struct crcx_tables *t, lane_t sum, const u8 *p,
					size_t len, bool lsb)
{
	u64 reg;

	for (; len >= 16; p += 16, len -= 16)
		sum ^= lane_mul(lane_poly(lane_load(p), lsb), lane_load(to_end(t, len)));
	reg = barrett(t, sum, lsb);
	return len ? crcx_slice8(t, reg, p, len) : reg;
}

/* The same, a vector at a time while there is one. @len is within CRCX_REACH. */
static __vector_inline u64 finish(const struct crcx_tables *t, vec_t sum, const u8 *p,
				  size_t len, bool lsb)
{
	const u8 *k = to_end(t, len);

	for (; len >= VL; p += VL, k += VL, len -= VL)
		sum = vec_mul_add(vec_poly(vec_load(p), lsb), vec_load(k), sum);
	return finish_lanes(t, vec_sum(sum), p, len, lsb);
}

/* Two strides or more */
static __vector_inline u64 fold_long(const struct crcx_tables *t, u64 reg, const u8 *p,
				     size_t len, bool lsb)
{
	vec_t k = vec_repeat(STRIDE == 256 ? &t->vector.by256 : &t->vector.by128);
	vec_t acc[STRIDE / VL], sum = { 0 };
	int i;

	acc[0] = vec_poly(vec_load(p) ^ vec_from(reg), lsb);
	for_each_unrolled(i, 1, STRIDE / VL)
		acc[i] = vec_poly(vec_load(p + i * VL), lsb);

	/* The accumulators stand for the stride at p. */
	do {
		p += STRIDE;
		len -= STRIDE;
		for_each_unrolled(i, 0, STRIDE / VL)
			acc[i] = vec_mul_add(acc[i], k, vec_poly(vec_load(p + i * VL), lsb));
	} while (len >= 2 * STRIDE);

	for_each_unrolled(i, 0, STRIDE / VL)
		sum = vec_mul_add(acc[i], vec_load(to_end(t, len) + i * VL), sum);
	return finish(t, sum, p + STRIDE, len - STRIDE, lsb);
}

static __vector_inline u64 fold_order(const struct crcx_tables *t, u64 reg, const u8 *p,
				      size_t len, bool lsb)
{
	vec_t zero = { 0 }, first;

	if (len < VL) {
		lane_t lane;

		if (len < 16)
			return crcx_slice8(t, reg, p, len);
		lane = lane_poly(lane_load(p) ^ lane_from(reg), lsb);
		lane = lane_mul(lane, lane_load(to_end(t, len)));
		return finish_lanes(t, lane, p + 16, len - 16, lsb);
	}
	if (len >= 2 * STRIDE)
		return fold_long(t, reg, p, len, lsb);

	first = vec_poly(vec_load(p) ^ vec_from(reg), lsb);
	first = vec_mul_add(first, vec_load(to_end(t, len)), zero);
	return finish(t, first, p + VL, len - VL, lsb);
}

/* The register after @len more bytes, of any length and alignment. */
static __vector_inline u64 fold(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len)
{
	return t->refin ? fold_order(t, reg, p, len, true) : fold_order(t, reg, p, len, false);
}

#endif
