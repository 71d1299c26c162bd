// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Folding on 256 bits. */
#define VL 32
#define FOLDED 128
#include "castagnoli.h"

__vector_code u64 crcx_vpclmul256(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len)
{
	return crc32_or_fold(t, reg, p, len);
}
