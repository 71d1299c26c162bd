// SPDX-License-Identifier: GPL-2.0 OR MIT
/* For a CPU with no PMULL: the crc32 instructions, and tables for every other polynomial. */
#include "crc32.h"

#include "../slice.h"
#include "../stream.h"
#include "routines.h"

/* 32 bytes of each, in turns, as a CPU this small may run in order */
static __always_inline void three_streams(u64 *regs, const u8 *p, bool c)
{
	int i;

	for_each_unrolled(i, 0, 3 * 4)
		regs[i % 3] = crc32_words(regs[i % 3], p + i % 3 * CRCX_STREAM + i / 3 * 8, 8, c);
}

static __always_inline u64 streams(const struct crcx *crc, const u8 *p, size_t len, u64 reg, bool c)
{
	const struct crcx_tables *t = crc->tables;

	for (; len >= 3 * CRCX_STREAM; p += 3 * CRCX_STREAM, len -= 3 * CRCX_STREAM) {
		u64 regs[3] = { reg };
		size_t at;

		for (at = 0; at < CRCX_STREAM; at += 32)
			three_streams(regs, p + at, c);
		reg = crcx_skip(t, true, crcx_skip(t, true, regs[0]) ^ regs[1]) ^ regs[2];
	}
	for (; len > LONGEST_STREAM; p += 128, len -= 128)
		reg = crc32_words(reg, p, 128, c);
	return crcx_finish(crc, one_stream(reg, p, len, c), true);
}

static u64 crc32(const struct crcx *crc, const u8 *p, size_t len, u64 reg)
{
	return streams(crc, p, len, reg, false);
}

static u64 crc32c(const struct crcx *crc, const u8 *p, size_t len, u64 reg)
{
	return streams(crc, p, len, reg, true);
}

const struct crcx_routines crcx_arm64_crc32 = {
	.usual = CRCX_ORDERS(crcx_slice8),
	.crc32 = crc32,
	.crc32c = crc32c,
	.wide = { crcx_bytewise, crcx_bytewise },
};
