// SPDX-License-Identifier: GPL-2.0
/* Solves for init and xorout, once the polynomial is known. */
#include "linear.h"
#include "preset.h"

static struct crcx_u128 shift_of(const struct crcx_model *m, const struct equation *e)
{
	return crcx_times_x(m, crcx_x_to_bytes(m, e->bits / 8), e->bits % 8);
}

/*
 * Where there is a choice, take what designers take: all zeros or all ones, for both if possible.
 */
static struct crcx_u128 likeliest_init(const struct system *s, const struct crcx_model *m,
				       const struct equation *e)
{
	enum { ZEROS, ONES, ANY };
	static const u8 wishes[][2] = {
		{ ZEROS, ZEROS }, { ONES, ONES }, { ONES, ZEROS }, { ZEROS, ONES },
		{ ZEROS, ANY }, { ONES, ANY }, { ANY, ZEROS }, { ANY, ONES },
	};
	struct crcx_u128 usual[] = { u128_from(0), crcx_term(m, u128_ones(m->width)) };

	for (size_t i = 0; i < ARRAY_SIZE(wishes); i++) {
		u8 init = wishes[i][0], xorout = wishes[i][1];
		struct system trial = *s;

		if (init != ANY)
			system_require(&trial, m, crcx_term(m, u128_from(1)), usual[init]);
		if (xorout != ANY)
			system_require(&trial, m, shift_of(m, e), u128_xor(e->rest, usual[xorout]));
		if (!trial.broken)
			return system_solve(&trial);
	}
	return system_solve(s);
}

/*
 * Count the bits of init that can affect the CRC of a message of whole units. A factor that the
 * polynomial shares with x^unit + 1 hides the others.
 */
static unsigned int visible_bits(const struct crcx_model *m, unsigned int unit)
{
	struct crcx_u128 one = crcx_term(m, u128_from(1));
	struct system s = { };

	system_require(&s, m, u128_xor(one, crcx_times_x(m, one, unit)), u128_from(0));
	return s.rank;
}

/* The term of xorout that @e needs with this init */
static struct crcx_u128 xorout_for(const struct crcx_model *m, const struct equation *e)
{
	return u128_xor(e->rest, crcx_multiply(m, crcx_term(m, m->init), shift_of(m, e)));
}

struct freedom presets_solve(struct crcx_model *m, const struct equation *equations, size_t count,
			     unsigned int unit)
{
	unsigned int visible = visible_bits(m, unit);
	const struct equation *first = equations;
	struct system s = { };

	for (const struct equation *e = first + 1; e < first + count && s.rank < visible; e++) {
		struct system trial;

		if (e->bits == first->bits ||
		    (e->bits == e[-1].bits && u128_equal(e->rest, e[-1].rest)))
			continue;
		trial = s;
		system_require(&trial, m, u128_xor(shift_of(m, e), shift_of(m, first)),
			       u128_xor(e->rest, first->rest));
		if (!trial.broken)
			s = trial;
	}
	m->init = likeliest_init(&s, m, first);
	m->xorout = u128_from(0);
	m->xorout = crcx_term_to_value(m, xorout_for(m, first));
	return (struct freedom){ m->width - s.rank, m->width - visible };
}

bool equation_holds(const struct crcx_model *m, const struct equation *e)
{
	return u128_is_zero(crcx_term_to_value(m, xorout_for(m, e)));
}
