// SPDX-License-Identifier: GPL-2.0
/* Finding init and xorout, once the polynomial is known. */
#include "recover.h"

/* Gaussian elimination on the bits of init: row [b] has its highest unknown in bit b. */
struct system {
	struct crcx_u128 rows[CRCX_MAX_WIDTH];
	bool sums[CRCX_MAX_WIDTH];
	unsigned int rank;
	bool broken;
};

static void add_row(struct system *s, struct crcx_u128 row, bool sum)
{
	for (unsigned int b = CRCX_MAX_WIDTH; b--;) {
		if (!u128_bit(row, b))
			continue;
		if (u128_is_zero(s->rows[b])) {
			s->rows[b] = row;
			s->sums[b] = sum;
			s->rank++;
			return;
		}
		row = u128_xor(row, s->rows[b]);
		sum ^= s->sums[b];
	}
	s->broken |= sum;
}

/* init times @factor is @product, all as terms */
static void require(struct system *s, const struct crcx_model *m, struct crcx_u128 factor,
		    struct crcx_u128 product)
{
	struct crcx_u128 rows[CRCX_MAX_WIDTH] = { };
	unsigned int b, i;

	for (b = 0; b < m->width; b++, factor = crcx_times_x(m, factor, 1))
		for (i = 0; i < m->width; i++)
			if (u128_bit(factor, CRCX_MAX_WIDTH - 1 - i))
				rows[i] = u128_xor(rows[i], u128_shl(u128_from(1), b));
	for (i = 0; i < m->width; i++)
		add_row(s, rows[i], u128_bit(product, CRCX_MAX_WIDTH - 1 - i));
}

/* The solution whose free bits are 0 */
static struct crcx_u128 solve(const struct system *s)
{
	struct crcx_u128 init = { };

	for (unsigned int b = 0; b < CRCX_MAX_WIDTH; b++) {
		u64 known = (s->rows[b].lo & init.lo) ^ (s->rows[b].hi & init.hi);

		init = u128_xor(init, u128_shl(u128_from(s->sums[b] ^ __builtin_parityll(known)), b));
	}
	return init;
}

/* A frame says that init times @shift, plus xorout, is @rest. */
struct equation {
	struct crcx_u128 shift, rest;
};

/* @f has init and xorout 0. */
static struct equation equation_of(const struct framing *f, const struct message *frame)
{
	const struct crcx_model *m = &f->model;
	struct crcx_u128 received;
	struct message message;
	size_t bits;

	frame_split(f, frame, &message, &received);
	bits = bit_count(&message);
	return (struct equation){
		crcx_times_x(m, crcx_x_to_bytes(m, bits / 8), bits % 8),
		crcx_value_to_term(m, u128_xor(received, message_crc(m, &message))),
	};
}

/* Where there is a choice, take what designers take: all zeros or all ones, for both if possible. */
static struct crcx_u128 likeliest_init(const struct system *s, const struct crcx_model *m,
				       struct equation e)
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
			require(&trial, m, crcx_term(m, u128_from(1)), usual[init]);
		if (xorout != ANY)
			require(&trial, m, e.shift, u128_xor(e.rest, usual[xorout]));
		if (!trial.broken)
			return solve(&trial);
	}
	return solve(s);
}

/* The bits of init that show in messages of whole units: those that x^unit + 1 does not kill */
static unsigned int visible_bits(const struct crcx_model *m, unsigned int unit)
{
	struct crcx_u128 one = crcx_term(m, u128_from(1));
	struct system s = { };

	require(&s, m, u128_xor(one, crcx_times_x(m, one, unit)), u128_from(0));
	return s.rank;
}

bool recover_presets(struct solution *solution, const struct frames *frames)
{
	struct framing *f = &solution->framing;
	struct equation first = equation_of(f, frames->list);
	struct crcx_model *m = &f->model;
	struct system s = { };

	for (size_t i = 1; i < frames->count && !s.broken; i++) {
		struct equation e;

		if (frames->list[i].len == frames->list[i - 1].len)
			continue;
		e = equation_of(f, &frames->list[i]);
		require(&s, m, u128_xor(e.shift, first.shift), u128_xor(e.rest, first.rest));
	}
	solution->free_bits = m->width - s.rank;
	solution->equal_bits = m->width - visible_bits(m, frames->list->bits ? 1 : 8);

	m->init = likeliest_init(&s, m, first);
	first.rest = u128_xor(first.rest, crcx_multiply(m, crcx_term(m, m->init), first.shift));
	m->xorout = crcx_term_to_value(m, first.rest);
	return frames_fit(f, frames);
}
