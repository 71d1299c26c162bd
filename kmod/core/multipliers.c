// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * MSB first, a multiplier holds x^i in bit i. LSB first it holds x^(63 - i)
 * there, and the 127-bit product of two such words reads as the true product
 * times x. So every LSB-first multiplier is one power of x lower.
 */
#include "multipliers.h"

/**
 * struct powers - a walk up the powers of x modulo G, a byte at a time
 * @carry: [n] is n x^64
 * @recent: [d % 8] is the multiplier x^(8 d), for the last eight d
 * @bytes: the last d
 * @lsb: the model's refin
 */
struct powers {
	u64 carry[16];
	u64 recent[8];
	unsigned int bytes;
	bool lsb;
};

/* G without its top term */
static u64 generator_of(const struct crcx_model *m)
{
	return crcx_term(m, m->poly).hi;
}

static u64 times_x(u64 a, u64 generator)
{
	return a << 1 ^ (a >> 63 ? generator : 0);
}

/* The walk starts at one byte. A distance below 9 has no second half, whose multiplier is 0. */
static void powers_start(struct powers *p, const struct crcx_model *m)
{
	unsigned int n, i;

	*p = (struct powers){ .bytes = 1, .lsb = m->refin };
	p->recent[1] = p->lsb ? BIT(7) : BIT(8);
	for (n = 0; n < 16; n++) {
		p->carry[n] = (u64)n << 60;
		for (i = 0; i < 4; i++)
			p->carry[n] = times_x(p->carry[n], generator_of(m));
	}
}

static struct crcx_lane lane_of(u64 first, u64 second, bool lsb)
{
	if (lsb)
		return (struct crcx_lane){ { u64_reverse(first), u64_reverse(second) } };
	return (struct crcx_lane){ { second, first } };
}

/*
 * Return the multipliers for the lane that starts @distance bytes before the end. Each call must
 * ask for a greater distance than the last.
 */
static struct crcx_lane powers_lane(struct powers *p, unsigned int distance)
{
	u64 power = p->recent[p->bytes % 8], second = 0;

	while (p->bytes < distance) {
		power = power << 4 ^ p->carry[power >> 60];
		power = power << 4 ^ p->carry[power >> 60];
		second = p->recent[++p->bytes % 8];
		p->recent[p->bytes % 8] = power;
	}
	return lane_of(power, second, p->lsb);
}

/*
 * A multiplier to the end includes the CRC's own factor x^64. So moving a lane by @bytes takes the
 * multiplier for 8 bytes more.
 */
struct crcx_lane crcx_fold_by(const struct crcx_model *m, unsigned int bytes)
{
	struct powers p;

	powers_start(&p, m);
	return powers_lane(&p, bytes + 8);
}

/* x^128 / G without its top term */
static u64 reciprocal(u64 generator)
{
	u64 rest = generator, quotient = 0;
	unsigned int i;

	for (i = 0; i < 64; i++) {
		quotient = quotient << 1 | rest >> 63;
		rest = times_x(rest, generator);
	}
	return quotient;
}

/*
 * Cut a 65-bit constant to 64 bits. It loses its top term for an MSB-first model, and its lowest
 * term for an LSB-first one.
 */
static struct crcx_lane cut(const struct crcx_model *m, u64 low)
{
	u64 word = m->refin ? u64_reverse(low) << 1 | 1 : low;

	return (struct crcx_lane){ { word, word } };
}

/* Return @a squared modulo G. Squaring spreads the bits apart, so each nibble takes two. */
static u64 square(const struct powers *p, u64 a)
{
	u64 result = 0;
	unsigned int i;

	for (i = 0; i < 32; i++, a <<= 2)
		result = result << 4 ^ p->carry[result >> 60] ^ (a >> 61 & 4) ^ (a >> 62 & 1);
	return result;
}

static void build_doubling(struct crcx_multipliers *k, const struct crcx_model *m)
{
	struct powers p;
	unsigned int i;
	u64 power;

	powers_start(&p, m);
	for (power = p.recent[1], i = 0; i < ARRAY_SIZE(k->doubling); i++) {
		k->doubling[i] = m->refin ? u64_reverse(power) : power;
		power = square(&p, power);
		/* Squaring has made an LSB-first multiplier two powers of x too low, not one. */
		if (m->refin)
			power = times_x(power, generator_of(m));
	}
}

void crcx_multipliers_build(struct crcx_multipliers *k, const struct crcx_model *m)
{
	u64 generator = generator_of(m);
	struct powers p;
	unsigned int d;

	powers_start(&p, m);
	for (d = 1; d <= CRCX_NEAR + 8; d++)
		k->exact[CRCX_NEAR + 8 - d] = powers_lane(&p, d);
	for (d = 0; d < CRCX_NEAR; d++)
		k->near[d % 16][d / 16] = k->exact[8 + d];
	powers_start(&p, m);
	for (d = 16; d <= CRCX_REACH; d += 16)
		k->to_end[(CRCX_REACH - d) / 16] = powers_lane(&p, d);
	powers_start(&p, m);
	for (d = 16; d <= CRCX_LONGEST_ROW; d += 16)
		k->by[d / 16 - 1] = powers_lane(&p, d + 8);
	k->reciprocal = cut(m, reciprocal(generator));
	k->generator = cut(m, generator);
	k->odd = -(generator & 1);
	build_doubling(k, m);
}

/* x^(8 bytes) modulo P, one power lower if LSB first */
static struct crcx_u128 wide_power(const struct crcx_model *m, unsigned int bytes)
{
	return crcx_term_bits(m, crcx_times_x(m, crcx_term(m, u128_from(1)), 8 * bytes - m->refin));
}

static void build_step(struct crcx_wide_step *step, const struct crcx_model *m, unsigned int bytes)
{
	unsigned int i;

	for (i = 0; i < 2; i++) {
		struct crcx_u128 first = wide_power(m, bytes + 24 - 16 * i);
		struct crcx_u128 second = wide_power(m, bytes + 16 - 16 * i);

		step->low[i] = lane_of(first.lo, second.lo, m->refin);
		step->high[i] = lane_of(first.hi, second.hi, m->refin);
	}
}

void crcx_wide_multipliers_build(struct crcx_wide_multipliers *k, const struct crcx_model *m)
{
	build_step(&k->by32, m, 32);
	build_step(&k->by64, m, 64);
}
