/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * Carry-less-multiply folding, on the operations of lanes.h. The includer also defines:
 *
 * STRIDE	128 or 256: enough independent vectors to cover the latency of a multiply
 * LOOP_FROM	above 2 * STRIDE: a shorter message goes straight to the end, with the
 *		same multiplies, more loads and fewer branches
 *
 * A lane holds 16 message bytes as a polynomial. Multiplying its halves by
 * powers of x modulo G gives 128 bits that are congruent to it at a later
 * place. The loop moves lanes one stride on. Near the end each lane goes to
 * the end in one multiply, and no multiply there waits for another.
 *
 * The odd bytes come first, so all else is whole vectors, whatever the length.
 * @lsb is the model's refin, and a constant in every instance.
 */
#ifndef CRCX_CORE_FOLD_H
#define CRCX_CORE_FOLD_H

#include "slice.h"

/*
 * Prefetching costs 6% in the cache, so it stops when only this much remains.
 * The 512-bit loop does better with the CPU's own prefetcher alone.
 */
#define UNCACHED	(1L << 20)
#define PREFETCH	2048

_Static_assert(LOOP_FROM > 2 * STRIDE && LOOP_FROM <= CRCX_REACH, "out of reach");

static const u8 byte_reversal[16] = { 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0 };

/* A vector loaded from index VL - n of this array is a mask that keeps the first n bytes. */
static const u8 keep_masks[2 * VL] __aligned(2 * VL) = { [0 ... VL - 1] = 0xff };

/*
 * Turn message bytes into a polynomial, or back again. For an MSB-first model the first byte holds
 * the highest powers, so the lane is reversed.
 */
static __vector_inline lane_t lane_poly(lane_t a, bool lsb)
{
	return lsb ? a : lane_shuffle(a, lane_load(byte_reversal));
}

static __vector_inline vec_t vec_poly(vec_t a, bool lsb)
{
	return lsb ? a : vec_shuffle(a, vec_repeat(byte_reversal));
}

static __vector_inline lane_t lane_mul(lane_t a, lane_t k)
{
	return lane_mul_low(a, k) ^ lane_mul_high(a, k);
}

/*
 * Return the multipliers that move lanes to the end of the message. The first lane starts @distance
 * bytes before the end, which is a multiple of 16.
 */
static __vector_inline const u8 *to_end(const struct crcx_tables *t, size_t distance)
{
	return (const u8 *)t->k.to_end + CRCX_REACH - distance;
}

/* Like to_end(), for any distance from 1 to CRCX_NEAR. */
static __vector_inline const void *near_end(const struct crcx_tables *t, size_t distance)
{
	return (const u8 *)t->k.near[-distance % 16] + (-distance & (CRCX_NEAR - 16));
}

/*
 * Return the multipliers that move one lane forward by up to CRCX_NEAR @bytes. They also take a
 * lane that starts @bytes + 8 before the end to the end.
 */
static __vector_inline const void *near_by(const struct crcx_tables *t, ptrdiff_t bytes)
{
	return t->k.exact + CRCX_NEAR - bytes;
}

/*
 * Return the multipliers that move a lane forward by a multiple of 16 @bytes, up to
 * CRCX_LONGEST_ROW.
 */
static __vector_inline const void *by_row(const struct crcx_tables *t, int bytes)
{
	return t->k.by + bytes / 16 - 1;
}

/*
 * Reduce @a modulo G by Barrett's method, and return the finished value. The quotient q is the top
 * half of the product of a's top half and x^128 / G. The remainder is a + q G.
 */
static __vector_inline u64 barrett(const struct crcx *crc, lane_t a, bool lsb)
{
	const struct crcx_multipliers *k = &crc->tables->k;
	lane_t q;

	if (lsb) {
		q = lane_mul_low(a, lane_load(&k->reciprocal));
		a ^= lane_mul_low(q, lane_load(&k->generator));
		return lane_high(a) ^ ((lane_low(q) & k->odd) ^ crc->xorout);
	}
	q = lane_mul_high(a, lane_load(&k->reciprocal)) ^ a;
	a ^= lane_mul_high(q, lane_load(&k->generator));
	return lane_low(a) >> (crc->shift & 63) ^ crc->xorout;
}

/* Fold a whole message of 8 to 16 bytes into one lane, which only needs reducing. */
static __vector_inline lane_t one_lane(const struct crcx_tables *t, const u8 *p, size_t len,
				       u64 reg, bool lsb)
{
	lane_t rest = lane_shuffle(lane_from(crcx_load64(p + len - 8)),
				   lane_load(shift_shuffles + 16 - len));
	lane_t a = lane_from(crcx_load64(p) ^ reg) ^ lane_up(rest);

	return lane_mul(lane_poly(a, lsb), lane_load(near_by(t, len - 8)));
}

/* Fold a whole message of 17 to VL bytes into one lane. */
static __vector_inline lane_t one_vector(const struct crcx_tables *t, const u8 *p, size_t len,
					 u64 reg, bool lsb)
{
	vec_t zero = { 0 }, a = vec_poly(vec_load_first(p, len) ^ vec_from(reg), lsb);

	return vec_sum(vec_mul_add(a, vec_load(near_end(t, len)), zero));
}

/*
 * The loops count up to zero. @at is a negative multiple of VL, and an
 * offset both from @end, where the message ends, and from to_end(t, 0).
 */
struct ending {
	const u8 *end;
	ptrdiff_t at;
};

/*
 * Advance @e. The asm hides the new offset from the compiler, which would otherwise compute each
 * loop's final value ahead. That takes longer than a short message does.
 */
static __vector_inline void step(struct ending *e, ptrdiff_t bytes)
{
	e->at += bytes;
	asm("" : "+r"(e->at));
}

static __vector_inline bool wants_prefetch(struct ending e)
{
	return VL < 64 && unlikely(e.at < -UNCACHED);
}

/*
 * Start on a message of more than VL bytes. Its first 1 to VL bytes and the register are folded
 * onto the next vector, so that only whole vectors remain. Returns that vector, and sets *@e to its
 * place.
 */
static __vector_inline vec_t first_vector(const struct crcx_tables *t, const u8 *p, size_t len,
					  u64 reg, struct ending *e, bool lsb)
{
	ptrdiff_t missing = -len % VL;
	vec_t head = (vec_load(p) & vec_load(keep_masks + missing)) ^ vec_from(reg);

	*e = (struct ending){ p + len, VL - missing - len };
	asm("" : "+r"(e->end), "+r"(e->at));
	return vec_mul_add(vec_poly(head, lsb), vec_repeat(near_by(t, VL - missing)),
			   vec_poly(vec_load(e->end + e->at), lsb));
}

/*
 * Add the vectors from @e on, which lie within CRCX_REACH of the end. @sum holds everything before
 * them, already moved to the end.
 */
static __vector_inline lane_t add_rest(const struct crcx_tables *t, vec_t sum, struct ending e,
				       bool lsb)
{
	for (; e.at; step(&e, VL))
		sum = vec_mul_add(vec_poly(vec_load(e.end + e.at), lsb),
				  vec_load(to_end(t, 0) + e.at), sum);
	return vec_sum(sum);
}

/*
 * Fold a message of more than VL and at most CRCX_REACH bytes, with each vector going straight to
 * the end.
 */
static __vector_inline lane_t straight(const struct crcx_tables *t, const u8 *p, size_t len,
				       u64 reg, bool lsb)
{
	struct ending e;
	vec_t zero = { 0 }, sum = first_vector(t, p, len, reg, &e, lsb);

	sum = vec_mul_add(sum, vec_load(to_end(t, 0) + e.at), zero);
	step(&e, VL);
	return add_rest(t, sum, e, lsb);
}

/* Load the first @count vectors into @acc as polynomials, and leave *@e just after them. */
static __vector_inline void first_row(vec_t *acc, int count, const struct crcx_tables *t,
				      const u8 *p, size_t len, u64 reg, struct ending *e, bool lsb)
{
	int i;

	acc[0] = first_vector(t, p, len, reg, e, lsb);
	for_each_unrolled(i, 1, count)
		acc[i] = vec_poly(vec_load(e->end + e->at + i * VL), lsb);
	step(e, count * VL);
}

/*
 * Finish a message whose start has been folded onto @acc, which stands for the @count vectors
 * before @e.
 */
static __vector_inline lane_t row_to_end(const vec_t *acc, int count, const struct crcx_tables *t,
					 struct ending e, bool lsb)
{
	vec_t sum = { 0 };
	int i;

	for_each_unrolled(i, 0, count)
		sum = vec_mul_add(acc[i], vec_load(to_end(t, (count - i) * VL) + e.at), sum);
	return add_rest(t, sum, e, lsb);
}

/* Move the accumulators on to the stride at @p, and add it. */
static __vector_inline void take_stride(vec_t *acc, vec_t k, const u8 *p, bool lsb)
{
	int i;

	for_each_unrolled(i, 0, STRIDE / VL)
		acc[i] = vec_mul_add(acc[i], k, vec_poly(vec_load(p + i * VL), lsb));
}

/* Hash a message of more than two strides with the folding loop. */
static __vector_inline u64 fold_long(const struct crcx *crc, const u8 *p, size_t len, u64 reg,
				     bool lsb)
{
	const struct crcx_tables *t = crc->tables;
	vec_t acc[STRIDE / VL], k = vec_repeat(by_row(t, STRIDE));
	struct ending e;

	first_row(acc, STRIDE / VL, t, p, len, reg, &e, lsb);
	for (; wants_prefetch(e); step(&e, STRIDE)) {
		prefetch_bytes(e.end + e.at + PREFETCH, STRIDE);
		take_stride(acc, k, e.end + e.at, lsb);
	}
	do {
		take_stride(acc, k, e.end + e.at, lsb);
		step(&e, STRIDE);
	} while (e.at <= -STRIDE);
	return barrett(crc, row_to_end(acc, STRIDE / VL, t, e, lsb), lsb);
}

/* The loop is a separate function so that a short message need not save its registers. */
CRCX_DEFINE_ORDERS(static __vector_code noinline, fold_long, fold_long)

/*
 * Hash a message shorter than @from, and pass any other to @longer. @from must be above VL and at
 * most CRCX_REACH.
 */
static __vector_inline u64 fold_or(const struct crcx *crc, const u8 *p, size_t len, u64 reg,
				   bool lsb, size_t from, crcx_routine *longer)
{
	const struct crcx_tables *t = crc->tables;

	if (len <= VL) {
		if (VL > 16 && len > 16)
			return barrett(crc, one_vector(t, p, len, reg, lsb), lsb);
		if (unlikely(len < 8))
			return CRCX_ORDER(crcx_slice8, lsb)(crc, p, len, reg);
		return barrett(crc, one_lane(t, p, len, reg, lsb), lsb);
	}
	if (unlikely(len >= from))
		return longer(crc, p, len, reg);
	return barrett(crc, straight(t, p, len, reg, lsb), lsb);
}

static __vector_inline u64 fold(const struct crcx *crc, const u8 *p, size_t len, u64 reg, bool lsb)
{
	return fold_or(crc, p, len, reg, lsb, LOOP_FROM, CRCX_ORDER(fold_long, lsb));
}

/* Multiply @reg by one power of x for each set bit of @len. */
static __vector_inline u64 multiply_by_powers(const struct crcx *crc, u64 reg, u64 len, bool lsb)
{
	for (; len; len &= len - 1) {
		u64 power = crc->tables->k.doubling[__builtin_ctzll(len)];
		lane_t product = lane_mul_low(lane_from(lsb ? reg : swab64(reg)), lane_from(power));

		reg = crcx_unfinish(crc, barrett(crc, product, lsb), lsb);
	}
	return reg;
}

static __vector_code u64 skip_zeros(const struct crcx *crc, u64 reg, u64 len)
{
	return crc->model.refin ? multiply_by_powers(crc, reg, len, true) :
				  multiply_by_powers(crc, reg, len, false);
}

/* Routines start on a cache line, because their alignment changes the time of a short message. */
#define __routine static __vector_code __aligned(64)

CRCX_DEFINE_ORDERS(__routine, fold, fold)

#endif
