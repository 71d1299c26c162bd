// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Slice-by-8: computes a CRC with eight table look-ups for every eight bytes. */
#include "slice.h"

static __always_inline u64 entry(const struct crcx_tables *t, bool narrow, unsigned int k, u8 b)
{
	return narrow ? t->narrow[k][b] : t->full[k][b];
}

/* Return the register that the four bytes in @w leave after @k more zero bytes. */
static __always_inline u64 quad(const struct crcx_tables *t, bool narrow, unsigned int k, u32 w)
{
	return (entry(t, narrow, k + 3, w) ^ entry(t, narrow, k + 2, w >> 8)) ^
	       (entry(t, narrow, k + 1, w >> 16) ^ entry(t, narrow, k, w >> 24));
}

static __always_inline u64 octet(const struct crcx_tables *t, bool narrow, u64 reg, const u8 *p)
{
	u64 word = crcx_load64(p);
	/*
	 * A register of up to 32 bits does not reach the last four bytes, so their look-ups need
	 * not wait for it.
	 */
	u64 late = quad(t, narrow, 0, (narrow ? word : word ^ reg) >> 32);

	/* Stop the compiler from making these look-ups wait for the others anyway. */
	asm("" : "+r"(late));
	return quad(t, narrow, 4, word ^ reg) ^ late;
}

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

static __always_inline u64 slice8(const struct crcx_tables *t, bool narrow, u64 reg,
				  const u8 *p, size_t len)
{
	for (; len >= 8; p += 8, len -= 8)
		reg = octet(t, narrow, reg, p);
	if (len & 4) {
		reg = reg >> 32 ^ quad(t, narrow, 0, crcx_load32(p) ^ reg);
		p += 4;
	}
	if (len & 2) {
		reg = reg >> 16 ^ entry(t, narrow, 1, p[0] ^ reg) ^
		      entry(t, narrow, 0, p[1] ^ reg >> 8);
		p += 2;
	}
	if (len & 1)
		reg = reg >> 8 ^ entry(t, narrow, 0, p[0] ^ reg);
	return reg;
}

/* This is a separate function so that a short message need not save the registers that it uses. */
static noinline u64 slice8_long(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len)
{
	for (; len >= 3 * CRCX_STREAM; p += 3 * CRCX_STREAM, len -= 3 * CRCX_STREAM)
		reg = t->width <= 32 ? streams(t, true, reg, p) : streams(t, false, reg, p);
	return crcx_slice8(t, reg, p, len);
}

static __always_inline u64 slice8_any(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len)
{
	if (unlikely(len >= 3 * CRCX_STREAM))
		return slice8_long(t, reg, p, len);
	return t->width <= 32 ? slice8(t, true, reg, p, len) : slice8(t, false, reg, p, len);
}

u64 crcx_slice8(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len)
{
	return slice8_any(t, reg, p, len);
}

static __always_inline u64 routine(const struct crcx *crc, const u8 *p, size_t len, u64 reg,
				   bool lsb)
{
#ifdef CRCX_XOR
	/* The first test is that of slice8_any(), so a short message pays nothing for this. */
	if (unlikely(len >= 3 * CRCX_STREAM) && crc->by_xor && len >= crc->xor_from)
		return crc->by_xor(crc, p, len, reg);
#endif
	return crcx_finish(crc, slice8_any(crc->tables, reg, p, len), lsb);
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
