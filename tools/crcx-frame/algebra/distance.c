// SPDX-License-Identifier: GPL-2.0
/*
 * Finds, for each number of flipped bits, the longest message in which a CRC always catches them.
 */
#include <stdlib.h>

#include "common/memory.h"
#include "distance.h"
#include "integer.h"
#include "period.h"

/*
 * Bounds in work and not in time, so that every machine prints the same figures. Up to
 * 32 bits they are enough for the catalogue. Wider generators meet them at most weights.
 */
#define LIGHT_WORK(width)	((width) <= 32 ? 9ULL << 28 : 1ULL << 29)
#define HEAVY_WORK(width)	((width) <= 32 ? 1ULL << 30 : 1ULL << 22)
/* The most data bits for which every multiple is listed, and where that is the faster way */
#define MOST_LISTED		24
#define CHEAPLY_LISTED		12
#define FIRST_WINDOW		256

static bool catches_odd_errors(const struct crcx_model *m)
{
	return __builtin_parityll(m->poly.lo ^ m->poly.hi);
}

static u64 span_or_more(const struct reach *r, u64 most)
{
	return r->span.hi ? most : MIN(r->span.lo, most);
}

/*
 * *@r says how long a frame may be before an error of fewer bits is missed. Shorten it if an error
 * of @weight bits is missed sooner.
 */
static void search(const struct crcx_model *m, unsigned int weight, struct reach *r)
{
	u64 end = span_or_more(r, ~0ULL);
	struct reach found = shortest_multiple(m, weight, end,
					       weight <= 5 ? LIGHT_WORK(m->width) :
							     HEAVY_WORK(m->width));

	if (found.span.lo < end)
		*r = found;
}

/* From @weight on, where the lighter errors leave little room or the search sees no further */
static void list_the_rest(struct guarantees *g, const struct crcx_model *m, unsigned int weight)
{
	struct reach *first = xcalloc(HEAVIEST + 2, sizeof(*first)), so_far = g->reach[weight - 1];
	u64 end = span_or_more(&so_far, m->width + MOST_LISTED);

	list_multiples(m, end - m->width, first);
	if (int_less(u128_from(end), so_far.span))
		so_far = (struct reach){ u128_from(end) };
	for (; weight <= HEAVIEST + 1; weight++) {
		if (first[weight].weight && int_less(first[weight].span, so_far.span))
			so_far = first[weight];
		g->reach[weight] = so_far;
	}
	free(first);
}

void guarantees_find(struct guarantees *g, const struct crcx_model *m, u64 data_bits)
{
	struct poly generator __scoped = poly_of_model(m);
	struct poly x __scoped = { };
	struct crcx_model odd_part;
	unsigned int weight;

	*g = (struct guarantees){ factors_of(&generator, m->width) };
	g->odd = catches_odd_errors(m);
	poly_add_power(&x, 1);
	while (poly_cancel(&generator, &x))
		;
	g->burst = generator.len - 1;
	if (!g->burst)
		return;

	odd_part = poly_to_model(&generator);
	g->reach[2] = (struct reach){ period_of(&g->factors), 2 };
	for (weight = 3; weight <= HEAVIEST_SEARCHED; weight++) {
		struct reach *r = &g->reach[weight];

		*r = r[-1];
		if (int_less(r->span, u128_from(g->burst + MAX(data_bits, CHEAPLY_LISTED))))
			break;
		if (!g->odd || weight % 2 == 0)
			search(&odd_part, weight, r);
		if (!r->weight && r->span.lo < g->burst + MOST_LISTED)
			break;
	}
	if (!int_less(g->reach[weight - 1].span, u128_from(g->burst + data_bits)))
		list_the_rest(g, &odd_part, weight);
}

struct crcx_u128 guaranteed_bits(const struct guarantees *g, unsigned int weight)
{
	return int_subtract(g->reach[weight].span, u128_from(g->burst));
}

/*
 * The same up to @end, by listing every multiple, which is faster for heavy errors in short frames
 */
static u64 listed_span(const struct crcx_model *m, unsigned int distance, u64 end)
{
	struct reach first[HEAVIEST + 2];

	for (size_t weight = 0; weight < ARRAY_SIZE(first); weight++)
		first[weight].weight = 0;
	list_multiples(m, end - m->width, first);
	for (unsigned int weight = 2; weight < distance; weight++)
		if (first[weight].weight)
			end = MIN(end, first[weight].span.lo);
	return end;
}

/*
 * The period comes first, as beyond it the powers repeat. The others take turns in a
 * window that grows, as each search is slow past the first error of another weight.
 */
u64 span_of_distance(const struct crcx_model *m, unsigned int distance, u64 shortest, u64 longest)
{
	longest = shortest_multiple(m, 2, longest, LIGHT_WORK(m->width)).span.lo;
	/* The generator itself is one of the errors. */
	if (__builtin_popcountll(m->poly.lo) + __builtin_popcountll(m->poly.hi) + 1U < distance)
		return m->width;
	if (distance > 7) {
		u64 end = MIN(longest, m->width + CHEAPLY_LISTED),
		    listed = listed_span(m, distance, end);

		if (listed < end || end == longest)
			return listed;
	}
	for (u64 end = MIN(FIRST_WINDOW, longest); longest >= shortest;
	     end = MIN(4 * end, longest)) {
		u64 span = end;

		for (unsigned int weight = distance - 1; weight > 2; weight--)
			if ((!catches_odd_errors(m) || weight % 2 == 0) &&
			    (span == end || span >= shortest))
				span = shortest_multiple(m, weight, span, LIGHT_WORK(m->width))
					       .span.lo;
		if (span < end || end == longest)
			return span;
	}
	return longest;
}
