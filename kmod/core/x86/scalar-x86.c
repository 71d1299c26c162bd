// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Without a multiplier: the crc32 instruction for CRC-32C, and portable code for any other CRC. */
#include "../types.h"

#ifdef CRCX_X86_64

#include "crc32.h"

#include "../three-streams.h"
#include "routines.h"

static u64 crc32c(const struct crcx *crc, const u8 *p, size_t len, u64 reg)
{
	return three_streams(crc, p, len, reg, true);
}

const struct crcx_routines crcx_x86_crc32 = {
	.usual = CRCX_ORDERS(crcx_slice8),
	.crc32c = crc32c,
	.wide = { crcx_bytewise, crcx_bytewise },
};

#endif /* CRCX_X86_64 */
