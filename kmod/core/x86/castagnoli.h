/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * CRC-32C with the crc32 instruction, which takes 8 bytes a cycle. Its latency
 * is 3, so a block has three independent streams. It does not use the
 * multiplier, so the start of the block can be folded at the same time.
 *
 * Besides VL, the includer defines:
 *
 * FOLDED	the bytes to fold for each TURN bytes of a stream: 0 or STRIDE
 */
#ifndef CRCX_CORE_X86_CASTAGNOLI_H
#define CRCX_CORE_X86_CASTAGNOLI_H

#include "fold.h"

#define TURN		(FOLDED ? 48 : 16)
#define ROUND		(FOLDED + 3 * TURN)
/* Below these, one stream beats all else, and plain folding beats a block. */
#define ONE_STREAM	192
#define SHORTEST_BLOCK	(FOLDED ? 2 * ROUND : ONE_STREAM)

static __vector_inline u64 crc32_word(u64 reg, const u8 *p)
{
	asm volatile("crc32q %1, %0" : "+r"(reg) : "rm"(crcx_load64(p)));
	return reg;
}

/* @reg, standing @distance bytes before the end, moved there. */
static __vector_inline lane_t move_on(const struct crcx_tables *t, u64 reg, size_t distance)
{
	lane_t moved;

	OP2("pclmulqdq $0x00,", "x", moved, lane_from(reg), lane_load(to_end(t, distance)));
	return moved;
}

/*
 * One block, within CRCX_REACH. Only its last step waits for @reg, so blocks overlap.
 * The CPU does not follow such short streams, so with @more this fetches the next block.
 */
static __vector_inline u64 block(const struct crcx_tables *t, u64 reg, const u8 *p, size_t rounds,
				 bool more)
{
	size_t n = rounds * TURN, len = rounds * ROUND;
	const u8 *stream = p + rounds * FOLDED, *next = p + len;
	vec_t acc[STRIDE / VL], k = vec_repeat(&t->vector.by128);
	u64 a = 0, b = 0, c = 0;
	lane_t sum;
	int i;

	if (FOLDED)
		first_stride(acc, 0, p, true);
	for (;; stream += TURN, next += ROUND) {
		if (unlikely(more))
			prefetch_bytes(next, ROUND);
		for_each_unrolled(i, 0, TURN / 8) {
			a = crc32_word(a, stream + 8 * i);
			b = crc32_word(b, stream + n + 8 * i);
			c = crc32_word(c, stream + 2 * n + 8 * i);
		}
		if (!--rounds)
			break;
		p += FOLDED;
		if (FOLDED)
			take_stride(acc, k, p, true);
	}
	sum = move_on(t, a, 2 * n) ^ move_on(t, b, n) ^ move_on(t, reg, len);
	if (FOLDED)
		sum ^= vec_sum(last_stride(acc, to_end(t, 3 * n + FOLDED)));
	/* The upper half is already a register, and the instruction reduces the lower. */
	asm("crc32q %1, %0" : "=r"(a) : "r"(lane_low(sum)), "0"(0ULL));
	return a ^ c ^ lane_high(sum);
}

static __vector_inline u64 one_stream(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len)
{
	struct ending e = ending_of(p, len);
	int i;

	for (; e.at <= -64; step(&e, 64)) {
		for_each_unrolled(i, 0, 8)
			reg = crc32_word(reg, e.end + e.at + 8 * i);
	}
	for (; e.at; step(&e, 16))
		reg = crc32_word(crc32_word(reg, e.end + e.at), e.end + e.at + 8);
	return unlikely(e.odd_bytes) ? crcx_slice8(t, reg, e.end, e.odd_bytes) : reg;
}

static __vector_code noinline u64 blocks(const struct crcx_tables *t, u64 reg, const u8 *p,
					 size_t len)
{
	do {
		size_t rounds = (len < CRCX_REACH ? len : CRCX_REACH) / ROUND;

		reg = block(t, reg, p, rounds, len > 64 << 10);
		p += rounds * ROUND;
		len -= rounds * ROUND;
	} while (len >= SHORTEST_BLOCK);
	if (FOLDED && len >= ONE_STREAM)
		return fold_order(t, reg, p, len, true);
	return one_stream(t, reg, p, len);
}

/* The register after @len more bytes, for any model. */
static __vector_inline u64 crc32_or_fold(const struct crcx_tables *t, u64 reg, const u8 *p,
					 size_t len)
{
	if (unlikely(t->vector.castagnoli)) {
		if (likely(len < ONE_STREAM))
			return one_stream(t, reg, p, len);
		if (len >= SHORTEST_BLOCK)
			return blocks(t, reg, p, len);
	}
	return fold(t, reg, p, len);
}

#endif
