/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * The CRC instruction beside folding, for long messages. Those come from beyond the first
 * cache, where only a single pass in order is fetched in time.
 *
 * A group is a chunk and then some vectors. The instruction takes the chunk from a zero
 * register, so it waits for no other chunk. Like any register, the result is added to the
 * bytes that follow, and is folded with them. The includer defines:
 *
 * CHUNK, VECTORS	a group's bytes for the instruction, and the number of its vectors
 * GROUPS		in a row, whose chunks are taken in turns
 */
#ifndef CRCX_CORE_ROWS_H
#define CRCX_CORE_ROWS_H

#include "fold.h"
#include "stream.h"

#define GROUP	(CHUNK + VECTORS * VL)
#define ROW	(GROUPS * GROUP)

_Static_assert(CHUNK % VL == 0 && ROW <= CRCX_LONGEST_ROW, "no such row");

static __vector_inline void take_groups(vec_t (*acc)[VECTORS], vec_t k, const u8 *p, bool c)
{
	u64 regs[GROUPS] = { };
	int n, i;

	crc32_streams(regs, GROUPS, p, GROUP, CHUNK, c);
	for_each_unrolled(n, 0, GROUPS) {
		const u8 *vectors = p + n * GROUP + CHUNK;

		acc[n][0] = vec_mul_add(acc[n][0], k, vec_load(vectors) ^ vec_from(regs[n]));
		for_each_unrolled(i, 1, VECTORS)
			acc[n][i] = vec_mul_add(acc[n][i], k, vec_load(vectors + i * VL));
	}
}

/* A whole message of more than two rows, moved to its end */
static __vector_inline lane_t rows(const struct crcx_tables *t, const u8 *p, size_t len, u64 reg,
				   bool c)
{
	vec_t acc[GROUPS][VECTORS], k = vec_repeat(by_row(t, ROW)), sum = { 0 };
	struct ending e;
	int n, i;

	/* The message starts as the last vectors of a row of zeros. */
	for_each_unrolled(i, 0, (GROUPS - 1) * VECTORS)
		acc[i / VECTORS][i % VECTORS] = sum;
	first_row(acc[GROUPS - 1], VECTORS, t, p, len, reg, &e, true);
	for (; wants_prefetch(e); step(&e, ROW)) {
		prefetch_bytes(e.end + e.at + PREFETCH, ROW);
		take_groups(acc, k, e.end + e.at, c);
	}
	do {
		take_groups(acc, k, e.end + e.at, c);
		step(&e, ROW);
	} while (e.at <= -ROW);

	for_each_unrolled(n, 0, GROUPS) {
		const u8 *k_group = to_end(t, ROW - n * GROUP - CHUNK) + e.at;

		for_each_unrolled(i, 0, VECTORS)
			sum = vec_mul_add(acc[n][i], vec_load(k_group + i * VL), sum);
	}
	return add_rest(t, sum, e, true);
}

#endif
