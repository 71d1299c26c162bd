// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Without a multiplier: the crc32 instructions, and portable code for any other CRC. */
#include "../types.h"

#ifdef CRCX_ARM64

#include "crc32.h"

#include "../three-streams.h"
#include "routines.h"

static u64 crc32(const struct crcx *crc, const u8 *p, size_t len, u64 reg)
{
	return three_streams(crc, p, len, reg, false);
}

static u64 crc32c(const struct crcx *crc, const u8 *p, size_t len, u64 reg)
{
	return three_streams(crc, p, len, reg, true);
}

const struct crcx_routines crcx_arm64_crc32 = {
	.usual = CRCX_ORDERS(crcx_slice8),
	.crc32 = crc32,
	.crc32c = crc32c,
	.wide = { crcx_bytewise, crcx_bytewise },
};

#endif /* CRCX_ARM64 */
