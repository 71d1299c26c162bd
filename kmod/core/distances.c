// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * Finds the distances of distances.h. This is the search for a light word of a linear code.
 *
 * The powers of y for the allowed distances are the columns of a matrix over GF(2). Gaussian
 * elimination picks some of them as a basis, and writes every other column, and the number 1, in
 * terms of that basis. The set bits of 1 then name a relation. So do the set bits of 1 plus any
 * other column, together with that column. Each step of the search swaps one column into the
 * basis at random, and looks at all those relations again.
 */
#include "distances.h"

/* A polynomial that is not in the table gets a small search, so that opening it stays quick. */
#define STEPS_AT_OPEN		48
#define FEWEST_COLUMNS_AT_OPEN	10
#define MOST_COLUMNS_AT_OPEN	192

const struct crcx_relation_rules crcx_relation_rules[] = {
	[CRCX_FOR_THINNING] = {
		/* Narrower CRCs are faster as byte planes. Wider ones have no short relation. */
		.narrowest = 9, .widest = 32,
		/* The odd distances that reach 16 KiB back on 256-bit vectors: half of a cache */
		.shortest = 1, .step = 2, .choices = 256,
		/* With four loads the multiplier is the bound. */
		.most = CRCX_THIN_MAX_DISTANCES, .free = 4,
		/* For 32 KiB and for 256 KiB */
		.near_cost = 100, .far_cost = 800,
	},
	[CRCX_FOR_XOR] = {
		.narrowest = 1, .widest = CRCX_SEARCH_WIDTH,
		.shortest = CRCX_XOR_BLOCK, .step = 1, .choices = CRCX_XOR_WINDOW - CRCX_XOR_BLOCK,
		.most = CRCX_MAX_DISTANCES, .free = 1,
		/* For 8 KiB and for 256 KiB */
		.near_cost = 25, .far_cost = 800,
	},
};

static const struct known_distances {
	u8 use, width;
	u64 poly;
	struct crcx_relations relations;
} known[] = {
#include "known-distances.h"
};

/*
 * Multiply @a, which holds x^i in bit i, by y^@power modulo P. With x^-1 in place of y, a
 * polynomial with a repeated factor would have no relation of odd distances at all.
 */
static u64 times_y(const struct crcx_model *m, u64 a, unsigned int power)
{
	u64 inverse = m->poly.lo >> 1 | BIT_ULL(m->width - 1);
	unsigned int i;

	for (i = 0; i < 4 * power; i++)
		a = a >> 1 ^ (inverse & -(a & 1));
	return a;
}

/* The compiler's builtin would make a library for Windows depend on the DLL of libgcc. */
static unsigned int count_ones(u64 a)
{
	a -= a >> 1 & 0x5555555555555555ULL;
	a = (a & 0x3333333333333333ULL) + (a >> 2 & 0x3333333333333333ULL);
	a = (a + (a >> 4)) & 0x0f0f0f0f0f0f0f0fULL;
	return a * 0x0101010101010101ULL >> 56;
}

/* Make @column the basis vector of @bit, which must be one of its set bits. */
static void swap_in(struct crcx_search *s, unsigned int column, unsigned int bit)
{
	u64 others = s->columns[column] ^ BIT_ULL(bit), *c;

	for (c = s->columns; c < s->columns + s->count; c++)
		*c ^= others & -(*c >> bit & 1);
	s->one ^= others & -(s->one >> bit & 1);
	s->chosen |= BIT_ULL(bit);
	s->basis[bit] = column;
}

void crcx_search_start(struct crcx_search *s, struct crcx_relations *best,
		       const struct crcx_model *m, enum crcx_relation_use use, u64 *columns,
		       unsigned int count)
{
	unsigned int i;

	*s = (struct crcx_search){
		.rules = &crcx_relation_rules[use],
		.width = m->width,
		.columns = columns,
		.count = count,
		.one = 1,
		.seed = 1,
		.best = best,
	};
	columns[0] = times_y(m, 1, s->rules->shortest);
	for (i = 1; i < count; i++)
		columns[i] = times_y(m, columns[i - 1], s->rules->step);
	for (i = 0; i < count; i++)
		if (columns[i] & ~s->chosen)
			swap_in(s, i, __builtin_ctzll(columns[i] & ~s->chosen));
}

static unsigned int cost_of(const struct crcx_distances *d, unsigned int free,
			    unsigned int cost_of_a_load)
{
	return cost_of_a_load * (d->count > free ? d->count : free) + crcx_longest_distance(d);
}

static void keep_faster(struct crcx_distances *best, const struct crcx_distances *d,
			unsigned int free, unsigned int cost_of_a_load)
{
	if (!best->count || cost_of(d, free, cost_of_a_load) < cost_of(best, free, cost_of_a_load))
		*best = *d;
}

/* Put the distance of @column into its place in @d. Returns false if @d has it already. */
static bool insert_distance(struct crcx_distances *d, const struct crcx_relation_rules *rules,
			    unsigned int column)
{
	unsigned int i, distance = rules->shortest + rules->step * column;

	for (i = d->count++; i && d->list[i - 1] > distance; i--)
		d->list[i] = d->list[i - 1];
	d->list[i] = distance;
	return !i || d->list[i - 1] != distance;
}

/* Could a relation of @count distances be faster than the best so far, if they are short? */
static bool may_be_faster(const struct crcx_search *s, unsigned int count)
{
	const struct crcx_distances *near = &s->best->near;
	const struct crcx_relation_rules *rules = s->rules;

	if (count > rules->most)
		return false;
	/* More distances cost the far relation still more than they cost the near one. */
	return !near->count ||
	       rules->near_cost * count < cost_of(near, rules->free, rules->near_cost);
}

void crcx_search_try(struct crcx_search *s, const u16 *columns, unsigned int count)
{
	struct crcx_distances d = { 0 };
	u64 rest = s->one;
	unsigned int i;

	for (i = 0; i < count; i++)
		rest ^= s->columns[columns[i]];
	if (rest & ~s->chosen || !may_be_faster(s, count + count_ones(rest)))
		return;
	for (i = 0; i < count; i++)
		insert_distance(&d, s->rules, columns[i]);
	/* A column that is itself in the basis would cancel out. */
	for (; rest; rest &= rest - 1)
		if (!insert_distance(&d, s->rules, s->basis[__builtin_ctzll(rest)]))
			return;
	keep_faster(&s->best->near, &d, s->rules->free, s->rules->near_cost);
	keep_faster(&s->best->far, &d, s->rules->free, s->rules->far_cost);
}

unsigned int crcx_search_draw(struct crcx_search *s, unsigned int below)
{
	s->seed = s->seed * 1664525 + 1013904223;
	return (u64)s->seed * below >> 32;
}

void crcx_search_step(struct crcx_search *s)
{
	unsigned int bit;
	u16 column;

	for (column = 0; column < s->count; column++)
		if (count_ones(s->one ^ s->columns[column]) < s->rules->most)
			crcx_search_try(s, &column, 1);
	column = crcx_search_draw(s, s->count);
	/* No power of x is zero, so every column has a set bit. */
	do {
		bit = crcx_search_draw(s, s->width);
	} while (!(s->columns[column] >> bit & 1));
	swap_in(s, column, bit);
}

static void search_briefly(struct crcx_relations *r, const struct crcx_model *m,
			   enum crcx_relation_use use)
{
	/* A narrow polynomial has so many relations that the near ones are enough. */
	unsigned int i, count = m->width * m->width / 8;
	u64 columns[MOST_COLUMNS_AT_OPEN];
	struct crcx_search s;

	if (count < FEWEST_COLUMNS_AT_OPEN)
		count = FEWEST_COLUMNS_AT_OPEN;
	if (count > MOST_COLUMNS_AT_OPEN)
		count = MOST_COLUMNS_AT_OPEN;
	crcx_search_start(&s, r, m, use, columns, count);
	for (i = 0; i < STEPS_AT_OPEN; i++)
		crcx_search_step(&s);
}

/* Do the rules allow these distances, are they in rising order, and do their powers add up to 1? */
static bool distances_hold(const struct crcx_distances *d, const struct crcx_model *m,
			   const struct crcx_relation_rules *rules)
{
	unsigned int i, reached = 0;
	u64 power = 1, sum = 0;

	if (d->count > rules->most)
		return false;
	for (i = 0; i < d->count; i++) {
		unsigned int beyond = d->list[i] - rules->shortest;

		if (d->list[i] <= reached || d->list[i] < rules->shortest ||
		    beyond % rules->step || beyond / rules->step >= rules->choices)
			return false;
		power = times_y(m, power, d->list[i] - reached);
		reached = d->list[i];
		sum ^= power;
	}
	return sum == 1;
}

void crcx_relations_build(struct crcx_relations *r, const struct crcx_model *m,
			  enum crcx_relation_use use)
{
	const struct known_distances *k = known, *end = known + ARRAY_SIZE(known);
	const struct crcx_relation_rules *rules = &crcx_relation_rules[use];

	*r = (struct crcx_relations){ 0 };
	if (!crcx_can_relate(m, use))
		return;
	while (k < end && (k->use != use || k->width != m->width || k->poly != m->poly.lo))
		k++;
	if (k == end)
		search_briefly(r, m, use);
	else
		*r = k->relations;
	if (!distances_hold(&r->near, m, rules) || !distances_hold(&r->far, m, rules))
		*r = (struct crcx_relations){ 0 };
}
