// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Folding on 512 bits. */
#define VL 64
#include "fold.h"

__vector_code u64 crcx_vpclmul512(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len)
{
	return fold(t, reg, p, len);
}
