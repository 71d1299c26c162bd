// SPDX-License-Identifier: GPL-2.0
/*
 * Finds a private polynomial. The frames give multiples of it, so it is among the divisors of their
 * greatest common divisor.
 */
#include "common/memory.h"
#include "crcx-frame/algebra/factor.h"
#include "polynomials.h"

/*
 * If the degree of the common divisor exceeds the width by more than this, it has too many divisors
 * to mean anything.
 */
#define MOST_EXCESS	256
/*
 * A search that is not thorough has this lower limit. A greater excess suggests a wider CRC, which
 * gets its own search.
 */
#define USUAL_EXCESS	24
/* Bounds the walk over those divisors. */
#define MOST_STEPS	20000

/*
 * Estimate the work of one greatest common divisor. Each step of Euclid's algorithm has a fixed
 * cost and a cost for each word.
 */
static u64 work_of_gcd(size_t bits)
{
	return bits * (7 + bits / 400);
}

u64 poly_search_work(const struct sample *s)
{
	return work_of_gcd(bit_count(&s->frames[s->count / 2]));
}

static bool has_word(struct poly_search *h, unsigned int i)
{
	if (!(h->built >> i & 1)) {
		h->built |= BIT(i);
		h->usable |=
			(u32)sample_codeword(h->sample, i, &h->framing, &h->words[i], &h->bits[i])
			<< i;
		h->work += 40 + 3 * field_units(&h->framing, h->sample->bits) +
			   h->words[i].len / 32;
	}
	return h->usable >> i & 1;
}

static size_t common_step(size_t a, size_t b)
{
	return b ? common_step(b, a % b) : a;
}

/* @sum += (frame @a + frame @b) (1 + x^@gap) / (1 + x^@step) */
static void add_scaled(struct poly_search *h, struct poly *sum, unsigned int a, unsigned int b,
		       size_t gap, size_t step)
{
	for (size_t shift = 0; shift < gap; shift += step) {
		poly_add(sum, &h->words[a], shift);
		poly_add(sum, &h->words[b], shift);
		h->work += 20 + sum->len / 64;
	}
}

/*
 * Make a multiple of P from three frames of different lengths. If a is the shortest, then a + b
 * and a + c are each init x^L times (1 + x^gap) modulo P. Cross-multiplying cancels init.
 */
static void without_init(struct poly_search *h, struct poly *multiple, unsigned int i,
			 unsigned int j, unsigned int k)
{
	unsigned int a = MIN(i, MIN(j, k)), c = MAX(i, MAX(j, k)), b = i + j + k - a - c;
	size_t gap_b = h->bits[b] - h->bits[a], gap_c = h->bits[c] - h->bits[a];

	add_scaled(h, multiple, a, b, gap_c, common_step(gap_b, gap_c));
	add_scaled(h, multiple, a, c, gap_b, common_step(gap_b, gap_c));
}

static size_t apart(const struct poly_search *h, unsigned int i, unsigned int j)
{
	return MAX(h->bits[i], h->bits[j]) - MIN(h->bits[i], h->bits[j]);
}

/* The trusted frame nearest in length to frame @i, of another length than @not; or -1 */
static int nearest(const struct poly_search *h, unsigned int i, int not)
{
	int best = -1;

	for (unsigned int j = 0; j < h->sample->count; j++)
		if (h->trusted >> j & 1 && (not < 0 || apart(h, j, not)) &&
		    (best < 0 || apart(h, i, j) < apart(h, i, best)))
			best = j;
	return best;
}

/* The multiple of P that frame @i makes with the trusted ones, or 0 if it makes none yet */
static void multiple_with(struct poly_search *h, unsigned int i, struct poly *multiple)
{
	int first = nearest(h, i, -1), second;

	poly_clear(multiple);
	if (first < 0)
		return;
	if (!apart(h, i, first)) {
		add_scaled(h, multiple, i, first, 1, 1);
	} else {
		second = nearest(h, i, first);
		if (second >= 0)
			without_init(h, multiple, i, first, second);
	}
	if (!h->even)
		poly_drop_x(multiple);
}

/*
 * Take frame @i into the common divisor and mark it as trusted. Fails if that would leave a divisor
 * of lower degree than the width.
 */
static bool narrow(struct poly_search *h, unsigned int i, unsigned int *multiples)
{
	struct poly *next = &h->scratch[0], *other = &h->scratch[1];

	if (!has_word(h, i))
		return false;
	multiple_with(h, i, next);
	if (next->len) {
		h->work += h->gcd.len > 256 ? work_of_gcd(next->len) : 5 * next->len;
		poly_clear(other);
		poly_add(other, &h->gcd, 0);
		poly_euclid(next, other);
		if (next->len <= h->framing.model.width)
			return false;
		poly_swap(&h->gcd, next);
		++*multiples;
	}
	h->trusted |= BIT(i);
	return true;
}

static void add_generator(struct poly_search *h, const struct poly *p)
{
	struct crcx_u128 poly = poly_to_model(p).poly;

	/* x^w divides everything that ends in zeros, and x^w + 1 is an XOR of words. */
	if (poly_has(p, 0) == h->even || (!poly.hi && poly.lo <= (p->len > 2)))
		return;
	if (h->count == MAX_POLYNOMIALS)
		h->too_many = true;
	else
		h->found[h->count++] = poly;
}

/* Every divisor of the right degree that is @p times some of the first @count factors */
static void add_divisors(struct poly_search *h, const struct poly *p, const struct factor *factors,
			 size_t count, unsigned int *steps)
{
	struct poly product __scoped = poly_copy(p);
	unsigned int width = h->framing.model.width;

	h->too_many |= ++*steps > MOST_STEPS;
	h->work += 500;
	if (p->len - 1 == width)
		add_generator(h, p);
	if (p->len - 1 >= width || !count)
		return;
	for (unsigned int power = 0; power <= factors[count - 1].power; power++) {
		struct poly next = poly_product(&product, &factors[count - 1].poly);

		if (!h->too_many)
			add_divisors(h, &product, factors, count - 1, steps);
		poly_free(&product);
		product = next;
	}
}

static void take_apart(struct poly_search *h)
{
	struct factors factors = factors_of(&h->gcd, h->framing.model.width);
	struct poly one __scoped = { };
	unsigned int steps = 0;

	h->work += 30 * h->framing.model.width * h->gcd.len;
	poly_add_power(&one, 0);
	add_divisors(h, &one, factors.list, factors.count, &steps);
	factors_free(&factors);
}

/*
 * Try only the catalogue's polynomials. A single multiple has many divisors, but is very unlikely
 * to have a known one by chance.
 */
static void try_known_generators(struct poly_search *h)
{
	const struct crcx_entry *e;

	crcx_for_each_entry(e) {
		struct poly known __scoped = { };
		struct poly *rest = &h->scratch[0];

		if (e->model.width != h->framing.model.width ||
		    e != crcx_find_generator(e->model.width, e->model.poly))
			continue;
		known = poly_of_model(&e->model);
		poly_clear(rest);
		poly_add(rest, &h->gcd, 0);
		poly_divide(rest, &known, NULL);
		h->work += 300 + 5 * h->gcd.len;
		if (!rest->len)
			add_generator(h, &known);
	}
}

static void reset(struct poly_search *h)
{
	h->count = 0;
	h->too_many = false;
	h->trusted = 0;
	h->built = 0;
	h->usable = 0;
	poly_clear(&h->gcd);
}

void poly_search_with(struct poly_search *h, const struct crcx_model *m, const u8 *order)
{
	unsigned int multiples = 0;

	reset(h);
	poly_free(&h->gcd);
	h->gcd = poly_of_model(m);
	for (unsigned int i = 0; i < h->sample->count; i++)
		narrow(h, order[i], &multiples);
	h->found[h->count++] = m->poly;
}

void poly_search_run(struct poly_search *h, const u8 *order)
{
	unsigned int count = h->sample->count, width = h->framing.model.width;
	unsigned int multiples = 0, bad = 0;

	reset(h);
	for (unsigned int i = 0; i < count; i++) {
		if (narrow(h, order[i], &multiples))
			continue;
		/*
		 * If several frames contradict the first few, those agreed by accident, so give up.
		 */
		bad++;
		if (multiples < 2 || 3 * bad > 2 * count || (multiples == 2 && bad > 3))
			return;
	}
	if (h->gcd.len == width + 1)
		add_generator(h, &h->gcd);
	else if (h->gcd.len && h->gcd.len <= width + (h->thorough ? MOST_EXCESS : USUAL_EXCESS) &&
		 (h->thorough || multiples > 1))
		take_apart(h);
	else
		h->too_many = true;
	if (h->too_many) {
		h->count = 0;
		if (h->gcd.len)
			try_known_generators(h);
	}
}

void poly_search_free(struct poly_search *h)
{
	for (size_t i = 0; i < SAMPLE_SIZE; i++)
		poly_free(&h->words[i]);
	for (size_t i = 0; i < ARRAY_SIZE(h->scratch); i++)
		poly_free(&h->scratch[i]);
	poly_free(&h->gcd);
}
