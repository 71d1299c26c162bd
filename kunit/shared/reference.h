/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The reference for every test: a shift register, one bit at a time, as the
 * catalogue defines its parameters. It shares no arithmetic with the core.
 */
#ifndef CRCX_KUNIT_REFERENCE_H
#define CRCX_KUNIT_REFERENCE_H

#include "../../kmod/core/model.h"

static inline bool ref_get(const struct crcx_u128 *reg, unsigned int bit)
{
	return (bit < 64 ? reg->lo : reg->hi) >> bit % 64 & 1;
}

/* Bits above the width pile up in @reg, and are never read. */
static inline void ref_shift(const struct crcx_model *m, struct crcx_u128 *reg, bool in)
{
	u64 feedback = -(u64)(ref_get(reg, m->width - 1) ^ in);

	reg->hi = (reg->hi << 1 | reg->lo >> 63) ^ (m->poly.hi & feedback);
	reg->lo = reg->lo << 1 ^ (m->poly.lo & feedback);
}

/* The register starts as m->init. */
static inline struct crcx_u128 ref_update(const struct crcx_model *m, struct crcx_u128 reg,
					  const u8 *data, size_t len)
{
	unsigned int bit;

	for (; len--; data++)
		for (bit = 0; bit < 8; bit++)
			ref_shift(m, &reg, *data >> (m->refin ? bit : 7 - bit) & 1);
	return reg;
}

/* Write the digest: the value, big-endian, in whole bytes. */
static inline void ref_final(const struct crcx_model *m, struct crcx_u128 reg, u8 *digest)
{
	unsigned int i, size = (m->width + 7) / 8;

	for (i = 0; i < m->flush; i++)
		ref_shift(m, &reg, false);
	for (i = 0; i < size; i++)
		digest[i] = 0;
	for (i = 0; i < m->width; i++) {
		bool bit = ref_get(&reg, m->refout ? m->width - 1 - i : i) ^ ref_get(&m->xorout, i);

		digest[m->byteswap ? i / 8 : size - 1 - i / 8] |= bit << i % 8;
	}
}

static inline void ref_digest(const struct crcx_model *m, const u8 *data, size_t len, u8 *digest)
{
	ref_final(m, ref_update(m, m->init, data, len), digest);
}

/* A seeded generator (a 64-bit LCG, stirred), the same in the kernel and on every host. */
static inline u64 ref_random(u64 *seed)
{
	u64 x = *seed = *seed * 6364136223846793005ULL + 1442695040888963407ULL;

	x = (x ^ x >> 32) * 0x9e3779b97f4a7c15ULL;
	return x ^ x >> 29;
}

static inline u32 ref_below(u64 *seed, u32 limit)
{
	return (ref_random(seed) >> 32) * limit >> 32;
}

static inline void ref_fill(u64 *seed, u8 *data, size_t len)
{
	while (len--)
		*data++ = ref_random(seed) & 0xff;
}

static inline struct crcx_u128 ref_random_bits(u64 *seed, unsigned int bits)
{
	struct crcx_u128 a;

	a.lo = ref_random(seed);
	a.hi = ref_random(seed);
	return u128_shr(a, 128 - bits);
}

/* Any valid model of this width. One in four has a sparse, even or zero polynomial. */
static inline struct crcx_model ref_random_model(u64 *seed, unsigned int width)
{
	struct crcx_model m = { .width = width };

	m.poly = ref_random_bits(seed, width);
	if (!ref_below(seed, 4))
		m.poly = u128_xor(u128_shl(u128_from(1), ref_below(seed, width)),
				  u128_from(m.poly.lo & 1));
	m.init = ref_random_bits(seed, width);
	m.xorout = ref_random_bits(seed, width);
	m.refin = ref_below(seed, 2);
	m.refout = ref_below(seed, 2);
	return m;
}

#endif
