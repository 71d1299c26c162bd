// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * Finds the distances of distances.h. This is the search for a light word of a linear code.
 *
 * The powers y, y^3, y^5 and so on are the columns of a matrix over GF(2). Gaussian
 * elimination picks some of them as a basis, and writes every other column, and the number 1, in
 * terms of that basis. The set bits of 1 then name a relation. So do the set bits of 1 plus any
 * other column, together with that column. Each step of the search swaps one column into the
 * basis at random, and looks at all those relations again.
 */
#include "distances.h"

/*
 * The end of a message, as far back as the longest distance, is not thinned. Making that distance
 * longer by this much costs as much time as one more load: on 32 KiB, and on 256 KiB.
 */
#define NEAR_COST_OF_A_LOAD	100
#define FAR_COST_OF_A_LOAD	800
/* With this few distances the multiplier is the bound, so fewer gain nothing. */
#define FREE_LOADS		4

/* A polynomial that is not in the table gets a small search, so that opening it stays quick. */
#define STEPS_AT_OPEN		48
#define MOST_COLUMNS_AT_OPEN	(CRCX_THIN_MAX_WIDTH * CRCX_THIN_MAX_WIDTH / 8)

static const struct known_distances {
	u8 width;
	u32 poly;
	struct crcx_thinning thinning;
} known[] = {
#include "known-distances.h"
};

/**
 * struct matrix - the state of a search
 * @columns: columns[i] is y^(2i + 1), in terms of the basis
 * @count: the number of columns
 * @one: the number 1, in terms of the basis
 * @chosen: the bits that stand for a column so far; the others still stand for powers of x
 * @basis: for each chosen bit, the index of its column
 */
struct matrix {
	u32 *columns;
	unsigned int count;
	u32 one, chosen;
	u16 basis[CRCX_THIN_MAX_WIDTH];
};

/*
 * Multiply @a, which holds x^i in bit i, by y modulo P. With x^-1 in place of y, a polynomial with
 * a repeated factor would have no relation at all.
 */
static u32 times_y(const struct crcx_model *m, u32 a)
{
	u32 inverse = m->poly.lo >> 1 | BIT(m->width - 1);
	int i;

	for_each_unrolled(i, 0, 4)
		a = a >> 1 ^ (inverse & -(a & 1));
	return a;
}

/* Make @column the basis vector of @bit, which must be one of its set bits. */
static void swap_in(struct matrix *a, unsigned int column, unsigned int bit)
{
	u32 others = a->columns[column] ^ BIT(bit);
	unsigned int i;

	for (i = 0; i < a->count; i++)
		a->columns[i] ^= others & -(a->columns[i] >> bit & 1);
	a->one ^= others & -(a->one >> bit & 1);
	a->chosen |= BIT(bit);
	a->basis[bit] = column;
}

static void matrix_start(struct matrix *a, const struct crcx_model *m)
{
	u32 power = times_y(m, 1);
	unsigned int i;

	for (i = 0; i < a->count; i++, power = times_y(m, times_y(m, power)))
		a->columns[i] = power;
	for (i = 0; i < a->count; i++)
		if (a->columns[i] & ~a->chosen)
			swap_in(a, i, __builtin_ctz(a->columns[i] & ~a->chosen));
}

static unsigned int cost_of(const struct crcx_distances *d, unsigned int cost_of_a_load)
{
	return cost_of_a_load * (d->count > FREE_LOADS ? d->count : FREE_LOADS) +
	       crcx_longest_distance(d);
}

static void keep_faster(struct crcx_distances *best, const struct crcx_distances *d,
			unsigned int cost_of_a_load)
{
	if (!best->count || cost_of(d, cost_of_a_load) < cost_of(best, cost_of_a_load))
		*best = *d;
}

static void insert_distance(struct crcx_distances *d, unsigned int column)
{
	unsigned int i, distance = 2 * column + 1;

	for (i = d->count++; i && d->list[i - 1] > distance; i--)
		d->list[i] = d->list[i - 1];
	d->list[i] = distance;
}

/* Consider the relation that is made of @column and columns of the basis. */
static void try_relation(struct crcx_thinning *best, const struct matrix *a, unsigned int column)
{
	u32 rest = a->one ^ a->columns[column], surplus = rest;
	struct crcx_distances d = { 0 };
	unsigned int i;

	/* Clear as many of the lowest set bits as there is room for. None may be left. */
	for_each_unrolled(i, 1, CRCX_MAX_DISTANCES)
		surplus &= surplus - 1;
	if (surplus || rest & ~a->chosen)
		return;
	for (; rest; rest &= rest - 1) {
		/* A column that is itself in the basis would cancel out. */
		if (a->basis[__builtin_ctz(rest)] == column)
			return;
		insert_distance(&d, a->basis[__builtin_ctz(rest)]);
	}
	insert_distance(&d, column);
	keep_faster(&best->near, &d, NEAR_COST_OF_A_LOAD);
	keep_faster(&best->far, &d, FAR_COST_OF_A_LOAD);
}

static u32 draw(u32 *seed, unsigned int below)
{
	*seed = *seed * 1664525 + 1013904223;
	return (u64)*seed * below >> 32;
}

void crcx_thinning_search(struct crcx_thinning *best, const struct crcx_model *m, u32 *columns,
			  unsigned int count, unsigned int steps)
{
	struct matrix a = { .columns = columns, .count = count, .one = 1 };
	unsigned int column, bit;
	u32 seed = 1;

	matrix_start(&a, m);
	while (steps--) {
		for (column = 0; column < a.count; column++)
			try_relation(best, &a, column);
		column = draw(&seed, a.count);
		/* No power of x is zero, so every column has a set bit. */
		do {
			bit = draw(&seed, m->width);
		} while (!(a.columns[column] >> bit & 1));
		swap_in(&a, column, bit);
	}
}

/* Are the distances odd and rising, and do their powers add up to 1? */
static bool distances_hold(const struct crcx_distances *d, const struct crcx_model *m)
{
	unsigned int i, reached = 0;
	u32 power = 1, sum = 0;

	for (i = 0; i < d->count; i++) {
		if (d->list[i] % 2 == 0 || d->list[i] <= reached)
			return false;
		for (; reached < d->list[i]; reached++)
			power = times_y(m, power);
		sum ^= power;
	}
	return sum == 1;
}

void crcx_thinning_build(struct crcx_thinning *t, const struct crcx_model *m)
{
	const struct known_distances *k = known, *end = known + ARRAY_SIZE(known);
	u32 columns[MOST_COLUMNS_AT_OPEN];

	*t = (struct crcx_thinning){ 0 };
	if (!crcx_can_thin(m))
		return;
	while (k < end && (k->width != m->width || k->poly != m->poly.lo))
		k++;
	/* A narrow polynomial has so many relations that the near ones are enough. */
	if (k == end)
		crcx_thinning_search(t, m, columns, m->width * m->width / 8, STEPS_AT_OPEN);
	else
		*t = k->thinning;
	if (!distances_hold(&t->near, m) || !distances_hold(&t->far, m))
		*t = (struct crcx_thinning){ 0 };
}
