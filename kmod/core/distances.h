/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * The distances that thinning (thin.h) needs for a polynomial P. They are a few odd numbers d
 * whose powers y^d add up to 1 modulo P, where y is x^-4. Squaring such a sum squares each term, so
 * the same is true when y stands for a whole vector. docs/algebra.md has an example.
 */
#ifndef CRCX_CORE_DISTANCES_H
#define CRCX_CORE_DISTANCES_H

#include "model.h"

/* Each distance costs one more load. With more than this, thinning gains too little. */
#define CRCX_MAX_DISTANCES	7

/* Narrower CRCs are faster as byte planes. Wider ones have no short relation within reach. */
#define CRCX_THIN_MIN_WIDTH	9
#define CRCX_THIN_MAX_WIDTH	32

/**
 * struct crcx_distances - one relation between the powers of x
 * @count: how many distances there are, or 0 if no relation was found
 * @list: the distances, in rising order
 */
struct crcx_distances {
	u16 count;
	u16 list[CRCX_MAX_DISTANCES];
};

/**
 * struct crcx_thinning - the relations of one polynomial
 * @near: short distances, for messages in which the ends take much of the time
 * @far: fewer but longer distances for long messages, or else the same again
 */
struct crcx_thinning {
	struct crcx_distances near, far;
};

/* Can a model have distances at all? x has an inverse only if the polynomial is odd. */
static inline bool crcx_can_thin(const struct crcx_model *m)
{
	return m->width >= CRCX_THIN_MIN_WIDTH && m->width <= CRCX_THIN_MAX_WIDTH && m->poly.lo & 1;
}

static inline unsigned int crcx_longest_distance(const struct crcx_distances *d)
{
	return d->list[d->count - 1];
}

/*
 * Search the first @count odd distances for @steps steps, and replace each relation of @best if
 * a faster one turns up. @columns is room for @count numbers. @m must pass crcx_can_thin().
 */
void crcx_thinning_search(struct crcx_thinning *best, const struct crcx_model *m, u32 *columns,
			  unsigned int count, unsigned int steps);

/* Set @t from the table of known distances, or else from a short search. */
void crcx_thinning_build(struct crcx_thinning *t, const struct crcx_model *m);

#endif
