// SPDX-License-Identifier: GPL-2.0
/* Folding on 128 bits. */
#define VL 16
#include "fold.h"

/* The bytes of one stream in a block. Three of them are within CRCX_REACH. */
#define LONGEST_STREAM	(CRCX_REACH / 48 * 16)
/* Below this, joining the streams costs more than they save. */
#define SHORTEST_STREAM	64

static __vector_inline u64 crc32_word(u64 reg, const u8 *p)
{
	asm("crc32q %1, %0" : "+r"(reg) : "r"(crcx_load64(p)));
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
 * The crc32 instruction takes 8 bytes a cycle, which a 128-bit multiplier at
 * best equals. Its latency is 3, so a block is three independent streams.
 */
static __vector_inline u64 castagnoli(const struct crcx_tables *t, u64 reg, const u8 *p,
				      size_t len)
{
	while (len >= 3 * SHORTEST_STREAM) {
		size_t i, n = len < 3 * LONGEST_STREAM ? len / 48 * 16 : LONGEST_STREAM;
		u64 a = 0, b = 0, c = 0;

		for (i = 0; i < n; i += 8) {
			a = crc32_word(a, p + i);
			b = crc32_word(b, p + n + i);
			c = crc32_word(c, p + 2 * n + i);
		}
		reg = c ^ barrett(t, move_on(t, reg, 3 * n) ^ move_on(t, a, 2 * n) ^
				     move_on(t, b, n), true);
		p += 3 * n;
		len -= 3 * n;
	}
	for (; len >= 8; p += 8, len -= 8)
		reg = crc32_word(reg, p);
	return len ? crcx_slice8(t, reg, p, len) : reg;
}

__vector_code u64 crcx_pclmul(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len)
{
	return t->vector.castagnoli ? castagnoli(t, reg, p, len) : fold(t, reg, p, len);
}
