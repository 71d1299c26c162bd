/* SPDX-License-Identifier: GPL-2.0 OR MIT */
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

/* A shorter message goes straight to the end, with the same multiplies and less to set up. */
#define LOOP_FROM	((VL == 16 ? 2 : 4) * STRIDE)

/*
 * Prefetching costs 6% in the cache, so it stops when only this much remains.
 * The 512-bit loop does better with the CPU's own prefetcher alone.
 */
#define UNCACHED	(1L << 20)
#define PREFETCH	2048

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

/*
 * The loops count up to zero. @end is where the last whole lane ends, and
 * @at a negative offset both from there and from to_end(t, 0).
 */
struct ending {
	const u8 *end;
	long at;
	size_t odd_bytes;
};

static __vector_inline struct ending ending_of(const u8 *p, size_t len)
{
	size_t whole = len & ~(size_t)15;

	return (struct ending){ p + whole, -whole, len & 15 };
}

/* Working out the loops' exit values would take longer than a short message does. */
static __vector_inline void step(struct ending *e, long bytes)
{
	e->at += bytes;
	asm("" : "+r"(e->at));
}

/* @sum holds all before @e, moved to the end. Add the last lanes, then the odd bytes. */
static __vector_inline u64 finish_lanes(const struct crcx_tables *t, lane_t sum, struct ending e,
					bool lsb)
{
	u64 reg;

	for (; unlikely(e.at); step(&e, 16))
		sum ^= lane_mul(lane_poly(lane_load(e.end + e.at), lsb),
				lane_load(to_end(t, 0) + e.at));
	reg = barrett(t, sum, lsb);
	return unlikely(e.odd_bytes) ? crcx_slice8(t, reg, e.end, e.odd_bytes) : reg;
}

/* The same, a vector at a time while there is one. @e is within CRCX_REACH. */
static __vector_inline u64 finish(const struct crcx_tables *t, vec_t sum, struct ending e,
				  bool lsb)
{
	for (; e.at <= -VL; step(&e, VL))
		sum = vec_mul_add(vec_poly(vec_load(e.end + e.at), lsb),
				  vec_load(to_end(t, 0) + e.at), sum);
	return finish_lanes(t, vec_sum(sum), e, lsb);
}

/* Move the accumulators on to the stride at @p, and add it. */
static __vector_inline void take_stride(vec_t *acc, vec_t k, const u8 *p, bool lsb)
{
	int i;

	for_each_unrolled(i, 0, STRIDE / VL)
		acc[i] = vec_mul_add(acc[i], k, vec_poly(vec_load(p + i * VL), lsb));
}

static __vector_inline void first_stride(vec_t *acc, u64 reg, const u8 *p, bool lsb)
{
	int i;

	acc[0] = vec_poly(vec_load(p) ^ vec_from(reg), lsb);
	for_each_unrolled(i, 1, STRIDE / VL)
		acc[i] = vec_poly(vec_load(p + i * VL), lsb);
}

/* The sum of the accumulators, each times its multipliers at @k. */
static __vector_inline vec_t last_stride(const vec_t *acc, const u8 *k)
{
	vec_t sum = { 0 };
	int i;

	for_each_unrolled(i, 0, STRIDE / VL)
		sum = vec_mul_add(acc[i], vec_load(k + i * VL), sum);
	return sum;
}

/* Two strides or more */
static __vector_inline u64 fold_long(const struct crcx_tables *t, u64 reg, const u8 *p,
				     struct ending e, bool lsb)
{
	vec_t acc[STRIDE / VL], k = vec_repeat(STRIDE == 256 ? &t->vector.by256 : &t->vector.by128);

	first_stride(acc, reg, p, lsb);
	for (step(&e, STRIDE); VL < 64 && unlikely(e.at < -UNCACHED); step(&e, STRIDE)) {
		prefetch_bytes(e.end + e.at + PREFETCH, STRIDE);
		take_stride(acc, k, e.end + e.at, lsb);
	}
	do {
		take_stride(acc, k, e.end + e.at, lsb);
		step(&e, STRIDE);
	} while (e.at <= -STRIDE);
	return finish(t, last_stride(acc, to_end(t, STRIDE) + e.at), e, lsb);
}

static __vector_inline u64 fold_order(const struct crcx_tables *t, u64 reg, const u8 *p,
				      size_t len, bool lsb)
{
	struct ending e = ending_of(p, len);
	vec_t zero = { 0 }, first;

	if (len < VL) {
		lane_t lane;

		if (unlikely(len < 16))
			return crcx_slice8(t, reg, p, len);
		lane = lane_poly(lane_load(p) ^ lane_from(reg), lsb);
		lane = lane_mul(lane, lane_load(to_end(t, 0) + e.at));
		step(&e, 16);
		return finish_lanes(t, lane, e, lsb);
	}
	if (unlikely(len >= LOOP_FROM))
		return fold_long(t, reg, p, e, lsb);

	first = vec_poly(vec_load(p) ^ vec_from(reg), lsb);
	first = vec_mul_add(first, vec_load(to_end(t, 0) + e.at), zero);
	step(&e, VL);
	return finish(t, first, e, lsb);
}

/* The register after @len more bytes, of any length and alignment. */
static __vector_inline u64 fold(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len)
{
	return t->refin ? fold_order(t, reg, p, len, true) : fold_order(t, reg, p, len, false);
}

#endif
