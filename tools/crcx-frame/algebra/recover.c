// SPDX-License-Identifier: GPL-2.0
/* Finding the polynomial. */
#include "common/report.h"
#include "factor.h"
#include "recover.h"

/* A common multiple that exceeds the width by more has too many divisors to mean anything. */
#define MOST_EXCESS	256
/* Bounds the walk over those divisors. */
#define MOST_STEPS	20000

struct attempt {
	struct solutions *found;
	const struct frames *frames;
	struct framing framing;		/* all but the polynomial and the presets */
	bool even;			/* try the polynomials that have the factor x */
	struct factors factors;
	unsigned int steps;
};

bool frames_fit(const struct framing *f, const struct frames *frames)
{
	for (size_t i = 0; i < frames->count; i++)
		if (!frame_is_good(f, &frames->list[i]))
			return false;
	return true;
}

/* Add the frame's polynomial to @sum. Fails if it is too short or its padding is not zeros. */
static bool add_frame(struct poly *sum, const struct framing *f, const struct message *frame)
{
	const struct crcx_model *m = &f->model;
	struct poly whole __scoped = { };
	struct message message;
	struct crcx_u128 crc;
	size_t i, bits;

	if (!frame_split(f, frame, &message, &crc) || !u128_fits(crc, m->width))
		return false;
	bits = bit_count(&message);
	for (i = 0; i < bits; i++)
		if (bit_at(m, &message, i))
			poly_add_power(&whole, m->width + bits - 1 - i);
	for (i = 0; i < m->width; i++)
		if (u128_bit(crc, i))
			poly_add_power(&whole, m->refout ? m->width - 1 - i : i);
	poly_add(sum, &whole, 0);
	return true;
}

static struct poly frame_sum(const struct framing *f, const struct message *a,
			     const struct message *b)
{
	struct poly sum = { };

	add_frame(&sum, f, a);
	add_frame(&sum, f, b);
	return sum;
}

/* 1 + x^d, where frame @b is d bits longer than @a */
static struct poly length_gap(const struct message *a, const struct message *b)
{
	struct poly gap = { };

	poly_add_power(&gap, bit_count(b) - bit_count(a));
	poly_add_power(&gap, 0);
	return gap;
}

/* a + b and a + c are init x^L times their gaps. Cross-multiplying cancels init. */
static struct poly without_init(const struct framing *f, const struct message *a,
				const struct message *b, const struct message *c)
{
	struct poly ab __scoped = frame_sum(f, a, b);
	struct poly ac __scoped = frame_sum(f, a, c);
	struct poly gap_b __scoped = length_gap(a, b);
	struct poly gap_c __scoped = length_gap(a, c);
	struct poly common __scoped = poly_copy(&gap_b);
	struct poly cross __scoped = { };
	struct poly multiple;

	poly_gcd(&common, &gap_c);
	poly_cancel(&gap_b, &common);
	poly_cancel(&gap_c, &common);
	multiple = poly_product(&ab, &gap_c);
	cross = poly_product(&ac, &gap_b);
	poly_add(&multiple, &cross, 0);
	return multiple;
}

/* The GCD of the multiples of P that the frames give, or 0 if they give none */
static struct poly common_multiple(const struct framing *f, const struct frames *frames)
{
	const struct message *first = frames->list, *second = NULL, *frame;
	struct poly gcd = { };

	/* At the width there is one candidate left, and the caller tests it on every frame. */
	for (frame = first + 1; frame < first + frames->count; frame++) {
		struct poly multiple __scoped = { };

		if (gcd.len && gcd.len - 1 <= f->model.width)
			break;
		if (frame->len == frame[-1].len)
			multiple = frame_sum(f, frame, frame - 1);
		else if (second)
			multiple = without_init(f, first, second, frame);
		else
			second = frame;
		poly_gcd(&gcd, &multiple);
	}
	return gcd;
}

static void try_polynomial(struct attempt *a, const struct poly *p)
{
	struct solution s = { a->framing };

	s.framing.model.poly = poly_to_model(p).poly;
	if (poly_has(p, 0) == a->even || !recover_presets(&s, a->frames))
		return;
	if (a->found->count == MAX_SOLUTIONS)
		a->found->too_many = true;
	else
		a->found->list[a->found->count++] = s;
}

/* Every divisor of the right degree that is @p times some of the first @count factors */
static void try_divisors(struct attempt *a, const struct poly *p, size_t count)
{
	struct poly product __scoped = poly_copy(p);
	unsigned int width = a->framing.model.width;

	a->found->too_many |= ++a->steps > MOST_STEPS;
	if (p->len - 1 == width)
		try_polynomial(a, p);
	if (p->len - 1 >= width || !count)
		return;
	for (unsigned int power = 0; power <= a->factors.list[count - 1].power; power++) {
		struct poly next = poly_product(&product, &a->factors.list[count - 1].poly);

		if (!a->found->too_many)
			try_divisors(a, &product, count - 1);
		poly_free(&product);
		product = next;
	}
}

static void try_framing(struct attempt *a)
{
	unsigned int width = a->framing.model.width;
	struct poly multiple __scoped = { };
	struct poly one __scoped = { };

	for (size_t i = 0; i < a->frames->count; i++) {
		struct poly unused __scoped = { };

		if (!add_frame(&unused, &a->framing, &a->frames->list[i]))
			return;
	}
	multiple = common_multiple(&a->framing, a->frames);
	if (!multiple.len || multiple.len > width + MOST_EXCESS) {
		a->found->too_many = true;
		return;
	}
	poly_add_power(&one, 0);
	a->factors = factors_of(&multiple, width);
	try_divisors(a, &one, a->factors.count);
	factors_free(&a->factors);
}

/* Bits are in the order sent, so reflection does not show in them. */
static void try_framings(struct attempt a, bool crossed)
{
	bool bits = a.frames->list->bits;

	for (int reflected = 0; reflected < (bits ? !crossed : 2); reflected++) {
		for (int swapped = 0; swapped < byte_orders(&a.framing.model, bits); swapped++) {
			a.framing.model.refin = reflected;
			a.framing.model.refout = reflected != crossed;
			a.framing.swapped = swapped;
			a.steps = 0;
			try_framing(&a);
		}
	}
}

/* The rare kinds, refin unlike refout and even polynomials, come only if nothing else fits. */
void recover(struct solutions *found, const struct frames *frames, unsigned int width)
{
	struct attempt a = { found, frames, .framing.model.width = width };

	*found = (struct solutions){ };
	for (int kind = 0; kind < 4 && !found->count && !found->too_many; kind++) {
		a.even = kind & 2;
		try_framings(a, kind & 1);
	}
}
