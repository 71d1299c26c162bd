// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Slice-by-8: computes a CRC with eight table look-ups for every eight bytes. */
#include "slice-short.h"
#include "slice.h"

/*
 * Hash three streams at once, because a single one would spend half of its time waiting for its
 * previous look-up.
 */
static __always_inline u64 streams(const struct crcx_tables *t, bool narrow, u64 reg, const u8 *p)
{
	const u8 *end = p + CRCX_STREAM;
	u64 second = 0, third = 0;

	for (; p < end; p += 8) {
		reg = octet(t, narrow, reg, p);
		second = octet(t, narrow, second, p + CRCX_STREAM);
		third = octet(t, narrow, third, p + 2 * CRCX_STREAM);
	}
	return crcx_skip(t, narrow, crcx_skip(t, narrow, reg) ^ second) ^ third;
}

/* This is a separate function so that a short message need not save the registers that it uses. */
static noinline u64 slice8_long(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len)
{
	for (; len >= 3 * CRCX_STREAM; p += 3 * CRCX_STREAM, len -= 3 * CRCX_STREAM)
		reg = t->width <= 32 ? streams(t, true, reg, p) : streams(t, false, reg, p);
	return crcx_slice8(t, reg, p, len);
}

u64 crcx_slice8(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len)
{
	return slice8_or(t, reg, p, len, slice8_long);
}

static __always_inline u64 routine(const struct crcx *crc, const u8 *p, size_t len, u64 reg,
				   bool lsb)
{
	return crcx_finish(crc, slice8_or(crc->tables, reg, p, len, slice8_long), lsb);
}

CRCX_DEFINE_ORDERS(, crcx_slice8, routine)

struct crcx_u128 crcx_bytewise(const struct crcx_tables *t, struct crcx_u128 reg,
			       const u8 *p, size_t len)
{
	while (len--)
		reg = u128_xor(u128_shr(reg, 8), t->wide[(reg.lo ^ *p++) & 0xff]);
	return reg;
}

const struct crcx_routines crcx_slice8_routines = {
	.usual = CRCX_ORDERS(crcx_slice8),
	.wide = { crcx_bytewise, crcx_bytewise },
};
