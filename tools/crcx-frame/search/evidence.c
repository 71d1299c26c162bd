// SPDX-License-Identifier: GPL-2.0
#include <math.h>
#include <sys/param.h>

#include "evidence.h"

/* With fewer frames, a bit of a true check is too often the same in all. */
#define ENOUGH_FOR_BITS 12

/* Polynomials of different degrees, which span the same as all that were added */
struct basis {
	struct poly list[2 * SAMPLE_SIZE];
	unsigned int rank;
};

/* Takes @p over. */
static void basis_add(struct basis *b, struct poly p)
{
	for (unsigned int i = 0; i < b->rank; i++)
		if (poly_has(&p, b->list[i].len - 1))
			poly_add(&p, &b->list[i], 0);
	if (p.len)
		b->list[b->rank++] = p;
	else
		poly_free(&p);
}

/*
 * A counter's differences are mostly shifts of one. If a wrong generator divides that one, it
 * divides each shift with even odds. Only what lies outside their span is a test of its own.
 * Frees the basis.
 */
static double worth_of_differences(struct basis *b, double each)
{
	unsigned int rank = b->rank, independent;

	for (unsigned int i = 0; i < rank; i++) {
		struct poly shifted = { };

		poly_add(&shifted, &b->list[i], 1);
		basis_add(b, shifted);
	}
	independent = b->rank - rank;
	while (b->rank)
		poly_free(&b->list[--b->rank]);
	return independent * each + (rank - independent);
}

/* The bits of the check that are evidence: a part that never changes is none. */
static unsigned int telling_bits(struct crcx_u128 varying, unsigned int width, unsigned int frames)
{
	unsigned int bits = 0;

	if (frames == 1)
		return width;
	if (frames >= ENOUGH_FOR_BITS)
		return __builtin_popcountll(varying.lo) + __builtin_popcountll(varying.hi);
	for (unsigned int at = 0; at < width; at += 8)
		if (u128_shr(varying, at).lo & 0xff)
			bits += MIN(width - at, 8);
	return bits;
}

static double log2_of_choices(unsigned int all, unsigned int chosen)
{
	return (lgamma(all + 1) - lgamma(chosen + 1) - lgamma(all - chosen + 1)) / M_LN2;
}

/* Frames that differ only outside the cover are one test. */
static bool is_repeat(const struct poly *words, const size_t *bits, unsigned int last)
{
	for (unsigned int i = 0; i < last; i++)
		if (bits[i] == bits[last] && poly_equal(&words[i], &words[last]))
			return true;
	return false;
}

struct evidence evidence_of(const struct sample *s, const struct framing *f, u32 fits)
{
	unsigned int count = 0, telling = 0, lengths = 0, first = 0, misses = 0, each;
	struct poly words[SAMPLE_SIZE + 1] = { };
	struct crcx_u128 varying = { };
	struct basis differences = { };
	size_t bits[SAMPLE_SIZE];
	struct evidence e;
	double choice;

	for (unsigned int i = 0; i < s->count; i++) {
		struct crcx_u128 change;

		misses += !(fits >> i & 1);
		if (!(fits >> i & 1) || !sample_codeword(s, i, f, &words[count], &bits[count]) ||
		    is_repeat(words, bits, count))
			continue;
		change = u128_low(u128_xor(poly_low(&words[count]), poly_low(words)),
				  f->model.width);
		varying = (struct crcx_u128){ varying.lo | change.lo, varying.hi | change.hi };
		/* Zeros fit every model with zero presets. */
		telling += words[count].len != 0;
		if (!count || bits[count] != bits[first]) {
			first = count;
			lengths += words[count].len != 0;
		} else {
			struct poly difference = poly_copy(&words[count]);

			poly_add(&difference, &words[first], 0);
			basis_add(&differences, difference);
		}
		count++;
	}
	each = telling_bits(varying, f->model.width, count > 1 || s->count == 1 ? count : 0);
	/* One good frame among damaged ones is as telling as one alone. */
	if (__builtin_popcount(fits) == 1)
		each = f->model.width;
	choice = log2_of_choices(count + misses, count) + log2(misses + 1) + !!misses;
	e.against_noise = (double)telling * each - choice;
	e.against_kin = (double)lengths * each + worth_of_differences(&differences, each) - choice;
	for (unsigned int i = 0; i <= count; i++)
		poly_free(&words[i]);
	return e;
}
