// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Folding on 128 bits. */
#define VL 16
/* On the oldest of these CPUs, the multiplier would hold the crc32 instruction up. */
#define FOLDED 0
#include "castagnoli.h"

__vector_code u64 crcx_pclmul(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len)
{
	return crc32_or_fold(t, reg, p, len);
}
