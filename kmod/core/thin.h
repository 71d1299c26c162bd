/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * Thinning: folding with half of the multiplies, for CPUs on which they are the bound.
 *
 * A polynomial has a few odd distances (distances.h) with this property: the CRC stays the same
 * if a vector of the message is replaced by zeros, and is added to the vector at each of those
 * distances after it. Number the vectors from 0, and drop every odd one in this way. An odd
 * number plus an odd distance is even, so only even vectors change. Each of those becomes the XOR
 * of itself and a few earlier vectors of the input, and only these sums need to be folded.
 *
 * The odd vectors near the end have nowhere to go, so a second pass folds them as they are.
 * Nothing is stored: the message is only read. docs/algebra.md has an example.
 *
 * The includer first includes a vector.h, which defines VL and LOOP_FROM (lanes.h, fold.h). It puts
 * THINNED_ROUTINES last among the initialisers of its struct crcx_routines.
 */
#ifndef CRCX_CORE_THIN_H
#define CRCX_CORE_THIN_H

#include "fold.h"

#ifdef CRCX_THINNING

/* Each accumulator takes every other vector, so a row spans two strides of the message. */
#define THIN_COLUMNS	(128 / VL)
#define THIN_STEP	(2 * VL)
#define THIN_ROW	(THIN_COLUMNS * THIN_STEP)

/* Leaving a vector unthinned loses as much time as about this many loads, as measured on Zen 3. */
#define FAR_PAYS_FROM	12

/* A longer message must come from memory, where the extra loads cost 5% and nothing is gained. */
#define THIN_UP_TO	(32L << 20)

_Static_assert(CRCX_THIN_MAX_DISTANCES == 7, "thin_run() needs a case for each count");
_Static_assert(THIN_ROW <= CRCX_LONGEST_ROW, "there is no multiplier for such a row");

/* Return the vector at @p plus those that lie @back[0] to @back[@count - 1] bytes before it. */
static __vector_inline vec_t gather_sum(const u8 *p, const ptrdiff_t *back, int count, bool lsb)
{
	vec_t sum = vec_load(p);
	int i;

	for_each_unrolled(i, 0, CRCX_THIN_MAX_DISTANCES)
		if (i < count)
			sum = vec_add_aligned(sum, p - back[i]);
	return vec_poly(sum, lsb);
}

/*
 * Fold every other vector from @p up to @end, each with the vectors at @count distances before
 * it. acc[0] is always the accumulator that lies furthest back, and so takes the next vector.
 */
static __vector_inline void thin_loop(vec_t *acc, vec_t k, const u8 *p, const u8 *end,
				      const ptrdiff_t *back, int count, bool lsb)
{
	vec_t newest;
	int i;

	for (; end - p >= THIN_ROW; p += THIN_ROW) {
		if (unlikely(end - p > UNCACHED))
			prefetch_bytes(p + PREFETCH, THIN_ROW);
		/* This keeps the compiler from giving each column its own address registers. */
		asm("" : "+r"(p));
		for_each_unrolled(i, 0, THIN_COLUMNS)
			acc[i] = vec_mul_add(acc[i], k,
					     gather_sum(p + i * THIN_STEP, back, count, lsb));
	}
	for (; p < end; p += THIN_STEP) {
		newest = vec_mul_add(acc[0], k, gather_sum(p, back, count, lsb));
		for_each_unrolled(i, 1, THIN_COLUMNS)
			acc[i - 1] = acc[i];
		acc[THIN_COLUMNS - 1] = newest;
	}
}

#define THIN_LOOP_OF(count)						\
	case count:							\
		thin_loop(acc, k, p, end, back, count, lsb);		\
		break

/* Run the copy of thin_loop() that is compiled for @count distances. */
static __vector_inline void thin_run(vec_t *acc, vec_t k, const u8 *p, const u8 *end,
				     const ptrdiff_t *back, int count, bool lsb)
{
	switch (count) {
	THIN_LOOP_OF(0);
	THIN_LOOP_OF(1);
	THIN_LOOP_OF(2);
	THIN_LOOP_OF(3);
	THIN_LOOP_OF(4);
	THIN_LOOP_OF(5);
	THIN_LOOP_OF(6);
	THIN_LOOP_OF(7);
	}
}

/*
 * Add the accumulators to @sum, moved to the end of the message, and clear them. The newest
 * stands for the vector that starts @last bytes before the end.
 */
static __vector_inline vec_t thin_to_end(vec_t *acc, const struct crcx_tables *t, int last,
					 vec_t sum)
{
	int i;

	for_each_unrolled(i, 0, THIN_COLUMNS) {
		sum = vec_mul_add(acc[i],
				  vec_load(to_end(t, last + (THIN_COLUMNS - 1 - i) * THIN_STEP)),
				  sum);
		acc[i] = (vec_t){ 0 };
	}
	return sum;
}

/* Choose the far distances if the loads that they save outweigh the longer end that they leave. */
static __always_inline const struct crcx_distances *distances_for(const struct crcx_relations *t,
								  size_t len)
{
	size_t longer = crcx_longest_distance(&t->far) - crcx_longest_distance(&t->near);

	return len / VL * (t->near.count - t->far.count) > FAR_PAYS_FROM * longer ? &t->far :
										    &t->near;
}

/* Hash an even number of vectors, which is greater than the longest distance plus one. */
static __vector_inline u64 thin_vectors(const struct crcx *crc, const u8 *start, size_t len,
					u64 reg, bool lsb)
{
	const struct crcx_tables *t = crc->tables;
	const struct crcx_distances *d = distances_for(&t->thinning, len);
	const int count = d->count;
	const u8 *end = start + len, *p = start + THIN_STEP, *next, *kept;
	vec_t acc[THIN_COLUMNS], k = vec_repeat(by_row(t, THIN_ROW)), sum = { 0 };
	ptrdiff_t back[CRCX_THIN_MAX_DISTANCES];
	int from = 0, to = 0, i;

	for (i = 0; i < count; i++)
		back[i] = d->list[i] * VL;
	/* The odd vectors from this one on are too near the end to be dropped. */
	kept = end - back[count - 1];
	for_each_unrolled(i, 0, THIN_COLUMNS - 1)
		acc[i] = sum;
	acc[THIN_COLUMNS - 1] = vec_poly(vec_load(start) ^ vec_from(reg), lsb);

	/*
	 * A distance takes part for as long as it leads back to a dropped vector. So the distances
	 * join one by one near the start, and leave in the same order near the end. Those from
	 * back[from] up to back[to] take part now.
	 */
	for (; p < end; p = next) {
		if (to < count && p - start > back[to])
			to++;
		if (from < to && p - kept >= back[from])
			from++;
		next = from < to ? kept + back[from] : end;
		if (to < count && start + VL + back[to] < next)
			next = start + VL + back[to];
		thin_run(acc, k, p, next, back + from, to - from, lsb);
	}
	sum = thin_to_end(acc, t, THIN_STEP, sum);
	thin_run(acc, k, kept, end + VL, back, 0, lsb);
	sum = thin_to_end(acc, t, VL, sum);
	return barrett(crc, vec_sum(sum), lsb);
}

/* Loads are the bound, and one across cache lines counts twice, so thin only aligned vectors. */
static __vector_inline u64 thin(const struct crcx *crc, const u8 *p, size_t len, u64 reg, bool lsb)
{
	size_t head = -(uintptr_t)p % VL, tail = (len - head) % THIN_STEP;
	u64 value;

	if (head)
		reg = crcx_unfinish(crc, crc->unthinned(crc, p, head, reg), lsb);
	value = thin_vectors(crc, p + head, len - head - tail, reg, lsb);
	if (!tail)
		return value;
	return crc->unthinned(crc, p + len - tail, tail, crcx_unfinish(crc, value, lsb));
}

CRCX_DEFINE_ORDERS(static __vector_code noinline, thin, thin)

static __vector_inline u64 thin_if_long(const struct crcx *crc, const u8 *p, size_t len, u64 reg,
					bool lsb)
{
	if (unlikely(len >= crc->thin_from && len <= THIN_UP_TO))
		return CRCX_ORDER(thin, lsb)(crc, p, len, reg);
	/* Plain folding is the usual case. Going there directly saves a few cycles. */
	if (likely(crc->unthinned == CRCX_ORDER(fold, lsb)))
		return fold_long(crc, p, len, reg, lsb);
	return crc->unthinned(crc, p, len, reg);
}

CRCX_DEFINE_ORDERS(static __vector_code noinline, thin_if_long, thin_if_long)

static __vector_inline u64 fold_or_thin(const struct crcx *crc, const u8 *p, size_t len, u64 reg,
					bool lsb)
{
	return fold_or(crc, p, len, reg, lsb, LOOP_FROM, CRCX_ORDER(thin_if_long, lsb));
}

CRCX_DEFINE_ORDERS(__routine, fold_or_thin, fold_or_thin)

#define THINNED_ROUTINES	.thinned = CRCX_ORDERS(fold_or_thin), .vector_size = VL,
#else
#define THINNED_ROUTINES
#endif /* CRCX_THINNING */

#endif
