// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * The constants of folding.
 *
 * MSB first, a multiplier holds x^i in bit i. LSB first it holds x^(63 - i)
 * there, and the 127-bit product of two such words reads as the true product
 * times x. So every LSB-first multiplier is one power of x lower.
 */
#include "../tables.h"

#define CASTAGNOLI 0x1edc6f41

/* A register times x^(8 bytes), modulo G, for a multiple of 8 bytes. */
static u64 advance(const struct crcx_tables *t, u64 reg, unsigned int bytes)
{
	u8 word[8];
	unsigned int i;

	/* It can fill all 64 bits, so it goes in as message and not as register. */
	for (; bytes; bytes -= 8) {
		for (i = 0; i < 8; i++)
			word[i] = reg >> 8 * i;
		reg = crcx_slice8(t, 0, word, 8);
	}
	return reg;
}

/* The register that multiplies by x^64: x^63 if LSB first, else x^64 modulo G. */
static u64 first_power(const struct crcx_tables *t)
{
	return t->refin ? 1 : crcx_byte_register(t, 1);
}

/* Multipliers for a lane: @reg for its second 8 bytes, x^64 times that for its first. */
static struct crcx_lane lane(const struct crcx_tables *t, u64 reg)
{
	u64 first = advance(t, reg, 8);

	if (t->refin)
		return (struct crcx_lane){ { first, reg } };
	return (struct crcx_lane){ { swab64(reg), swab64(first) } };
}

static struct crcx_lane fold_by(const struct crcx_tables *t, unsigned int bytes)
{
	return lane(t, advance(t, first_power(t), bytes - 8));
}

/* x^128 / G without its top term, where @low is G without its own. */
static u64 reciprocal(u64 low)
{
	u64 rest = low, quotient = 0;
	unsigned int i;

	for (i = 0; i < 64; i++) {
		quotient = quotient << 1 | rest >> 63;
		rest = rest << 1 ^ (rest >> 63 ? low : 0);
	}
	return quotient;
}

/* MSB first a 65-bit constant loses its top term, and LSB first its lowest. */
static u64 cut(const struct crcx_tables *t, u64 low)
{
	return t->refin ? u64_reverse(low) << 1 | 1 : low;
}

void crcx_vector_prepare(struct crcx_tables *t, const struct crcx_model *m)
{
	struct crcx_vector_constants *v = &t->vector;
	u64 low = crcx_term(m, m->poly).hi, power = first_power(t);
	unsigned int i = ARRAY_SIZE(v->to_end), row;

	for (; i--; power = advance(t, power, 16))
		v->to_end[i] = lane(t, power);
	v->by128 = fold_by(t, 128);
	v->by256 = fold_by(t, 256);
	v->barrett = (struct crcx_lane){ { cut(t, reciprocal(low)), cut(t, low) } };
	v->odd = -(low & 1);
	v->castagnoli = m->width == 32 && m->refin && m->poly.lo == CASTAGNOLI;

	row = crcx_planes_solve(&v->planes, m);
	if (row)
		v->planes.fold = fold_by(t, row);
}
