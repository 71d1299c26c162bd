/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * The relations that thinning (thin.h) and the implementation xor (xor.c) need for a polynomial P.
 * A relation is a few distances d whose powers y^d add up to 1 modulo P, where y is x^-4. Squaring
 * such a sum squares each term, so the same is true when y stands for a whole word or vector.
 * docs/algebra.md has examples.
 */
#ifndef CRCX_CORE_DISTANCES_H
#define CRCX_CORE_DISTANCES_H

#include "model.h"

/* Each distance costs one more load. With more than these, the technique gains too little. */
#define CRCX_THIN_MAX_DISTANCES	7
#define CRCX_MAX_DISTANCES	15

/*
 * xor.c computes a block of this many words at once, so no distance may be shorter. The longest
 * must fit its window, which takes 12 KiB of stack with words of 16 bytes.
 */
#define CRCX_XOR_BLOCK		8
#define CRCX_XOR_WINDOW		768

/* A search keeps a remainder in a u64. */
#define CRCX_SEARCH_WIDTH	64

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
 * struct crcx_relations - the relations of one polynomial for one technique
 * @near: short distances, for messages in which the ends take much of the time
 * @far: fewer but longer distances for long messages, or else the same again
 */
struct crcx_relations {
	struct crcx_distances near, far;
};

enum crcx_relation_use { CRCX_FOR_THINNING, CRCX_FOR_XOR, CRCX_RELATION_USES };

/**
 * struct crcx_relation_rules - which relations a technique can use, and which of them it prefers
 * @narrowest: the least width of a polynomial that the technique serves
 * @widest: the greatest
 * @shortest: the first distance that is allowed
 * @step: how far apart the allowed distances are
 * @choices: how many distances are allowed
 * @most: how many distances a relation may have
 * @free: with this few distances something else is the bound, so fewer gain nothing
 * @near_cost: The end of a message, as far back as the longest distance, gains nothing from a
 *	relation. Making that distance longer by this much costs as much time as one more distance
 *	does, on the messages that the near relation is meant for.
 * @far_cost: the same for the far relation
 */
struct crcx_relation_rules {
	u16 narrowest, widest;
	u16 shortest, step, choices;
	u16 most, free;
	u16 near_cost, far_cost;
};

extern const struct crcx_relation_rules crcx_relation_rules[CRCX_RELATION_USES];

/**
 * struct crcx_search - the state of a search for relations
 * @rules: what is searched for
 * @width: the degree of the polynomial
 * @columns: columns[i] is the power of y for the allowed distance number i, in terms of the basis
 * @count: the number of columns
 * @one: the number 1, in terms of the basis
 * @chosen: the bits that stand for a column so far; the others still stand for powers of x
 * @basis: for each chosen bit, the index of its column
 * @seed: the state of the random numbers
 * @best: where a relation is stored if it is faster than the one there
 */
struct crcx_search {
	const struct crcx_relation_rules *rules;
	unsigned int width;
	u64 *columns;
	unsigned int count;
	u64 one, chosen;
	u16 basis[CRCX_SEARCH_WIDTH];
	u32 seed;
	struct crcx_relations *best;
};

/* Can a model have relations at all? x has an inverse only if the polynomial is odd. */
static inline bool crcx_can_relate(const struct crcx_model *m, enum crcx_relation_use use)
{
	const struct crcx_relation_rules *rules = &crcx_relation_rules[use];

	return m->width >= rules->narrowest && m->width <= rules->widest && m->poly.lo & 1;
}

static inline unsigned int crcx_longest_distance(const struct crcx_distances *d)
{
	return d->list[d->count - 1];
}

/*
 * Start a search among the first @count allowed distances, which will improve @best. @columns is
 * room for @count numbers. @m must pass crcx_can_relate().
 */
void crcx_search_start(struct crcx_search *s, struct crcx_relations *best,
		       const struct crcx_model *m, enum crcx_relation_use use, u64 *columns,
		       unsigned int count);

/* Try each column on top of the basis, and then swap a random column into the basis. */
void crcx_search_step(struct crcx_search *s);

/* Try the relation that is made of these @count different columns and of columns of the basis. */
void crcx_search_try(struct crcx_search *s, const u16 *columns, unsigned int count);

/* Return a random number that is less than @below. Every search draws the same numbers. */
unsigned int crcx_search_draw(struct crcx_search *s, unsigned int below);

/* Set @r from the table of known distances, or else from a short search. */
void crcx_relations_build(struct crcx_relations *r, const struct crcx_model *m,
			  enum crcx_relation_use use);

#endif
