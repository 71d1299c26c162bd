// SPDX-License-Identifier: GPL-2.0
/* Computes the period of a polynomial from its factors. */
#include "integer.h"
#include "period.h"

static bool is_period(const struct crcx_model *m, struct crcx_u128 n)
{
	struct crcx_u128 one = crcx_term(m, u128_from(1)), power = one;

	for (unsigned int bit = 128; bit--;)
		power = crcx_times_x(m, crcx_multiply(m, power, power), u128_bit(n, bit));
	return u128_equal(power, one);
}

/* Modulo an irreducible of degree d, the period divides 2^d - 1. */
static struct crcx_u128 irreducible_period(const struct poly *p)
{
	struct crcx_model m = poly_to_model(p);
	struct crcx_u128 primes[128], period = u128_ones(m.width);

	for (unsigned int i = mersenne_factors(primes, m.width); i--;) {
		struct crcx_u128 shorter = period;

		int_divide(&shorter, primes[i]);
		if (is_period(&m, shorter))
			period = shorter;
	}
	return period;
}

/* A factor's k-th power multiplies its period by the least power of 2 that is at least k. */
struct crcx_u128 period_of(const struct factors *factors)
{
	struct crcx_u128 period = u128_from(1);
	unsigned int doublings = 0;

	for (size_t i = 0; i < factors->count; i++) {
		const struct factor *f = &factors->list[i];

		if (!poly_has(&f->poly, 0))
			continue;
		period = int_lcm(period, irreducible_period(&f->poly));
		while (1U << doublings < f->power)
			doublings++;
	}
	return u128_shl(period, doublings);
}
