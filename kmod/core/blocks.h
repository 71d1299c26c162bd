/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * The CRC instruction beside folding. It takes 8 bytes a cycle with a latency of up
 * to 3, so a block ends in three independent streams. It does not use the multiplier,
 * so the start of the block is folded at the same time. The includer defines:
 *
 * FOLDED, TURN	the bytes that a round folds, in whole vectors, and that it adds to each stream
 * ONE_STREAM	a shorter message is just that
 * BLOCK_FROM	a shorter one is only folded; at least ROUND + VL + 1
 * ROWS_FROM	from here on, rows.h takes over
 */
#ifndef CRCX_CORE_BLOCKS_H
#define CRCX_CORE_BLOCKS_H

#include "rows.h"

#define ROUND		(FOLDED + 3 * TURN)

_Static_assert(TURN % 16 == 0 && BLOCK_FROM > ROUND + VL && ONE_STREAM > VL &&
	       ONE_STREAM <= LONGEST_STREAM, "no such block");
_Static_assert(ROWS_FROM > 2 * ROW && ROWS_FROM <= CRCX_REACH + 1, "out of reach");

/* @reg, standing @distance bytes before the end, moved there. */
static __vector_inline lane_t move_on(const struct crcx_tables *t, u64 reg, size_t distance)
{
	return lane_mul_low(lane_from(reg), lane_load(to_end(t, distance)));
}

/* The register for @sum: its upper half is one already, and the instruction reduces the lower. */
static __vector_inline u64 reduce(lane_t sum, bool c)
{
	return crc32_step(0, lane_low(sum), 8, c) ^ lane_high(sum);
}

/* From BLOCK_FROM to CRCX_REACH bytes. What fills no round is folded first. */
static __vector_inline u64 block(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len,
				 bool c)
{
	size_t rounds = (u32)(len - VL - 1) / ROUND, apart = rounds * TURN;
	const u8 *k = to_end(t, 3 * apart), *stream = p + len - 3 * apart;
	long spare = -(long)(rounds * FOLDED);
	vec_t zero = { 0 }, sum, other = zero;
	u64 regs[3] = { };
	struct ending e;
	int i;

	sum = first_vector(t, p, len - 3 * apart, reg, &e, true);
	sum = vec_mul_add(sum, vec_load(k + e.at), zero);
	for (step(&e, VL); e.at < spare; step(&e, VL))
		sum = vec_mul_add(vec_load(e.end + e.at), vec_load(k + e.at), sum);
	do {
		crc32_streams(regs, 3, stream, apart, TURN, c);
		/* On 128 bits, a single sum's latency would set the pace. */
		for_each_unrolled(i, 0, FOLDED / VL) {
			vec_t *to = VL == 16 && i % 2 ? &other : &sum;

			*to = vec_mul_add(vec_load(e.end + e.at + i * VL),
					  vec_load(k + e.at + i * VL), *to);
		}
		step(&e, FOLDED);
		stream += TURN;
	} while (--rounds);
	sum ^= other;
	return regs[2] ^ reduce(vec_sum(sum) ^ move_on(t, regs[0], 2 * apart) ^
				move_on(t, regs[1], apart), c);
}

/* Below BLOCK_FROM bytes. Returns the register. */
static __vector_inline u64 under_a_block(const struct crcx_tables *t, u64 reg, const u8 *p,
					 size_t len, bool c)
{
	if (likely(len < ONE_STREAM))
		return one_stream(reg, p, len, c);
	return reduce(straight(t, p, len, reg, true), c);
}

/* Define the routine @name. Only the longer messages pay for the registers of a block. */
#define DEFINE_CRC32(name, c)								\
static noinline __vector_code u64 name##_long(const struct crcx *crc, const u8 *p, size_t len,	\
					      u64 reg)					\
{											\
	if (len >= ROWS_FROM)								\
		return crcx_finish(crc, reduce(rows(crc->tables, p, len, reg, c), c), true);	\
	return crcx_finish(crc, block(crc->tables, reg, p, len, c), true);		\
}											\
__routine u64 name(const struct crcx *crc, const u8 *p, size_t len, u64 reg)		\
{											\
	if (likely(len < 8))								\
		return crcx_finish(crc, under_a_word(reg, p + len, len, c), true);	\
	if (unlikely(len >= BLOCK_FROM))						\
		return name##_long(crc, p, len, reg);					\
	return crcx_finish(crc, under_a_block(crc->tables, reg, p, len, c), true);	\
}

#endif
