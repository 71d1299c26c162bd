// SPDX-License-Identifier: GPL-2.0
/*
 * Each search raises the top power n until 1 + x^n is a sum of lower powers
 * modulo the generator. It stops at the span of the lighter errors, so no two
 * terms of a match can cancel.
 */
#include <stdlib.h>

#include "common/report.h"
#include "core/catalogue.h"
#include "distance.h"
#include "integer.h"
#include "common/models.h"
#include "period.h"

/* Bounds in work and not in time, so that every machine prints the same figures */
static const u32 longest_span[HEAVIEST + 1] = { [3] = 1 << 21, [4] = 1 << 15, [5] = 4096 };

#define FILTER_BITS (1 << 23)

/**
 * struct search - the powers of x so far, and a set of them or of their pairs
 * @m: the generator
 * @mixer: a CRC is a hash that is linear: that of a sum is the sum of the hashes
 * @terms: [n] is x^n
 * @hashes: of @terms
 * @pairs: a member of the set is two 16-bit powers, and else one power; never 0
 * @slots: the set, by open addressing
 * @mask: the number of @slots, less 1
 * @filter: a bit for each hash in the set; it fits the cache, and answers most questions
 */
struct search {
	const struct crcx_model *m;
	struct crcx_crc *mixer;
	struct crcx_u128 *terms;
	u32 *hashes;
	bool pairs;
	u32 *slots, mask;
	u8 *filter;
};

static void add_power(struct search *s, u32 n)
{
	s->terms[n] = n ? crcx_times_x(s->m, s->terms[n - 1], 1) : crcx_term(s->m, u128_from(1));
	s->hashes[n] = crcx_update(&s->mixer->core, u128_from(0), &s->terms[n], sizeof(*s->terms)).lo;
}

static void insert(struct search *s, u32 member, u32 hash)
{
	s->filter[hash % FILTER_BITS / 8] |= 1 << hash % 8;
	while (s->slots[hash & s->mask])
		hash++;
	s->slots[hash & s->mask] = member;
}

static struct crcx_u128 term_of(const struct search *s, u32 member)
{
	if (s->pairs)
		return u128_xor(s->terms[member >> 16], s->terms[member & 0xffff]);
	return s->terms[member];
}

/* The member that equals 1 + x^n, plus x^a unless @a is 0; or else 0 */
static __always_inline u32 look_up(const struct search *s, u32 n, u32 a)
{
	u32 member, hash = s->hashes[0] ^ s->hashes[n] ^ (a ? s->hashes[a] : 0);
	struct crcx_u128 sum;

	if (likely(!(s->filter[hash % FILTER_BITS / 8] >> hash % 8 & 1)))
		return 0;
	sum = u128_xor(u128_xor(s->terms[0], s->terms[n]), a ? s->terms[a] : u128_from(0));
	while ((member = s->slots[hash++ & s->mask]))
		if (u128_equal(term_of(s, member), sum))
			break;
	return member;
}

static bool try_span(struct search *s, unsigned int weight, u32 n, u32 *powers)
{
	u32 a = 0, member = weight == 3 ? look_up(s, n, 0) : 0;

	while (weight > 3 && !member && ++a < n)
		member = look_up(s, n, a);
	powers[0] = s->pairs ? member >> 16 : member;
	powers[1] = a;
	powers[2] = member & 0xffff;
	if (member)
		return true;

	if (!s->pairs)
		insert(s, n, s->hashes[n]);
	for (a = 1; s->pairs && a < n; a++)
		insert(s, n << 16 | a, s->hashes[n] ^ s->hashes[a]);
	return false;
}

/* *@r is the reach of the lighter errors. Shorten it if this weight needs that. */
static void search(const struct crcx_model *m, unsigned int weight, struct reach *r)
{
	bool bounded = int_less(u128_from(longest_span[weight]), r->span);
	u32 n, end = bounded ? longest_span[weight] : r->span.lo, slots = 2;
	struct search s = { m, .pairs = weight == 5 };
	struct reach found = { .weight = weight };

	while (slots < (s.pairs ? end * end : 2 * end))
		slots *= 2;
	s.slots = xcalloc(slots, sizeof(*s.slots));
	s.mask = slots - 1;
	s.terms = xcalloc(end, sizeof(*s.terms));
	s.hashes = xcalloc(end, sizeof(*s.hashes));
	s.filter = xcalloc(FILTER_BITS / 8, 1);
	s.mixer = open_crc(&crcx_find("CRC-64/NVME")->model);

	for (n = 0; n < end; n++) {
		add_power(&s, n);
		if (n && try_span(&s, weight, n, found.powers))
			break;
	}
	found.span = u128_from(n);
	if (n < end)
		*r = found;
	else if (bounded)
		*r = (struct reach){ found.span };

	crcx_close(s.mixer);
	free(s.filter);
	free(s.hashes);
	free(s.terms);
	free(s.slots);
}

void guarantees_find(struct guarantees *g, const struct crcx_model *m)
{
	struct poly generator __scoped = poly_of_model(m);
	struct poly x __scoped = { };
	struct crcx_model odd_part;

	*g = (struct guarantees){ factors_of(&generator, m->width) };
	g->odd = __builtin_parityll(m->poly.lo ^ m->poly.hi);
	poly_add_power(&x, 1);
	while (poly_cancel(&generator, &x))
		;
	g->burst = generator.len - 1;
	if (!g->burst)
		return;

	odd_part = poly_to_model(&generator);
	g->reach[2] = (struct reach){ period_of(&g->factors), 2 };
	for (unsigned int weight = 3; weight <= HEAVIEST; weight++) {
		g->reach[weight] = g->reach[weight - 1];
		if (!g->odd || weight % 2 == 0)
			search(&odd_part, weight, &g->reach[weight]);
	}
}
