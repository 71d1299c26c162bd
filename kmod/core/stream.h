/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * One stream of a CPU's CRC instruction. The architecture's crc32.h comes first, and defines
 * crc32_step(reg, data, bytes, c): the register after the low 1, 2, 4 or 8 bytes of @data.
 * @c chooses CRC-32C over CRC-32, and like @bytes is a constant in every instance.
 */
#ifndef CRCX_CORE_STREAM_H
#define CRCX_CORE_STREAM_H

#include "types.h"

static __always_inline u64 crc32_words(u64 reg, const u8 *p, int bytes, bool c)
{
	int i;

	for_each_unrolled(i, 0, bytes / 8)
		reg = crc32_step(reg, crcx_load64(p + 8 * i), 8, c);
	return reg;
}

/* Three streams, @apart bytes from each other, go @bytes on. */
static __always_inline void crc32_three(u64 *regs, const u8 *p, size_t apart, int bytes, bool c)
{
	int i, n;

	for_each_unrolled(i, 0, bytes / 8) {
		for_each_unrolled(n, 0, 3)
			regs[n] = crc32_words(regs[n], p + n * apart + 8 * i, 8, c);
	}
}

static __always_inline u64 under_a_word(u64 reg, const u8 *p, size_t len, bool c)
{
	if (len & 4)
		reg = crc32_step(reg, crcx_load32(p), 4, c);
	p += len & 4;
	if (len & 2)
		reg = crc32_step(reg, p[0] | p[1] << 8, 2, c);
	return len & 1 ? crc32_step(reg, p[len & 2], 1, c) : reg;
}

/*
 * With a zero register, zeros before a message change nothing. So the 1 to 8 odd bytes
 * come first, as the end of a word. What of the register lies beyond them is added after.
 */
static __always_inline u64 one_stream(u64 reg, const u8 *p, size_t len, bool c)
{
	unsigned int missing = -8 * len & 63;
	const u8 *end = p + len;

	if (unlikely(len < 8))
		return under_a_word(reg, p, len, c);
	reg = crc32_step(0, (crcx_load64(p) ^ reg) << missing, 8, c) ^ reg >> 8 >> (56 - missing);
	len = (len - 1) & -8;
	for (; len >= 64; len -= 64)
		reg = crc32_words(reg, end - len, 64, c);
	if (len & 32)
		reg = crc32_words(reg, end - len, 32, c);
	if (len & 16)
		reg = crc32_words(reg, end - (len & 24), 16, c);
	return len & 8 ? crc32_words(reg, end - 8, 8, c) : reg;
}

#endif
