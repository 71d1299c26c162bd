/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* 128-bit strings of bits. 32-bit compilers have no such integer. */
#ifndef CRCX_CORE_U128_H
#define CRCX_CORE_U128_H

#include "types.h"

struct crcx_u128 {
	u64 lo, hi;
};

static inline struct crcx_u128 u128_from(u64 lo)
{
	return (struct crcx_u128){ lo, 0 };
}

static inline struct crcx_u128 u128_xor(struct crcx_u128 a, struct crcx_u128 b)
{
	return (struct crcx_u128){ a.lo ^ b.lo, a.hi ^ b.hi };
}

static inline bool u128_is_zero(struct crcx_u128 a)
{
	return !(a.lo | a.hi);
}

static inline bool u128_equal(struct crcx_u128 a, struct crcx_u128 b)
{
	return u128_is_zero(u128_xor(a, b));
}

/* In the shifts and in u128_bit(), @n is below 128. */
static inline struct crcx_u128 u128_shl(struct crcx_u128 a, unsigned int n)
{
	if (n >= 64)
		return (struct crcx_u128){ 0, a.lo << (n - 64) };
	return (struct crcx_u128){ a.lo << n, a.hi << n | a.lo >> 1 >> (63 - n) };
}

static inline struct crcx_u128 u128_shr(struct crcx_u128 a, unsigned int n)
{
	if (n >= 64)
		return u128_from(a.hi >> (n - 64));
	return (struct crcx_u128){ a.lo >> n | a.hi << 1 << (63 - n), a.hi >> n };
}

static inline bool u128_bit(struct crcx_u128 a, unsigned int n)
{
	return u128_shr(a, n).lo & 1;
}

static inline bool u128_fits(struct crcx_u128 a, unsigned int bits)
{
	return bits >= 128 || u128_is_zero(u128_shr(a, bits));
}

/* The low @bits bits, 1 to 128. */
static inline struct crcx_u128 u128_low(struct crcx_u128 a, unsigned int bits)
{
	return u128_shr(u128_shl(a, 128 - bits), 128 - bits);
}

/* 2^@bits - 1, likewise. */
static inline struct crcx_u128 u128_ones(unsigned int bits)
{
	return u128_low((struct crcx_u128){ ~0ULL, ~0ULL }, bits);
}

static inline struct crcx_u128 u128_swab(struct crcx_u128 a)
{
	return (struct crcx_u128){ swab64(a.hi), swab64(a.lo) };
}

/* Reverse the bits of each byte, and leave the bytes where they are. */
static inline u64 u64_mirror_bytes(u64 x)
{
	x = (x & 0x0f0f0f0f0f0f0f0fULL) << 4 | (x >> 4 & 0x0f0f0f0f0f0f0f0fULL);
	x = (x & 0x3333333333333333ULL) << 2 | (x >> 2 & 0x3333333333333333ULL);
	return (x & 0x5555555555555555ULL) << 1 | (x >> 1 & 0x5555555555555555ULL);
}

static inline u64 u64_reverse(u64 x)
{
	return swab64(u64_mirror_bytes(x));
}

static inline struct crcx_u128 u128_reverse(struct crcx_u128 a)
{
	return (struct crcx_u128){ u64_reverse(a.hi), u64_reverse(a.lo) };
}

/* Reverse the low @bits bits, 1 to 128. */
static inline struct crcx_u128 u128_reflect(struct crcx_u128 a, unsigned int bits)
{
	return u128_shr(u128_reverse(a), 128 - bits);
}

static inline struct crcx_u128 u128_get_be(const u8 *bytes, unsigned int size)
{
	struct crcx_u128 a = { 0, 0 };

	while (size--) {
		a = u128_shl(a, 8);
		a.lo |= *bytes++;
	}
	return a;
}

static inline void u128_put_be(struct crcx_u128 a, u8 *bytes, unsigned int size)
{
	for (; size--; a = u128_shr(a, 8))
		bytes[size] = a.lo & 0xff;
}

#endif
