/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Which errors a generator misses. An error goes undetected exactly when the
 * generator divides it, so these look for the multiples with few terms. A factor
 * x only adds check bits that are always 0, and is left out.
 */
#ifndef CRCX_FRAME_DISTANCE_H
#define CRCX_FRAME_DISTANCE_H

#include "factor.h"
#include "multiples.h"

/*
 * No heavier error matters. The polynomial itself has at most one term more than this, and as an
 * error it is missed at every length.
 */
#define HEAVIEST CRCX_MAX_WIDTH

/**
 * struct guarantees - what a generator catches
 * @factors: of the generator; to be freed
 * @burst: its degree without the factor x: no burst up to this length is missed
 * @odd: no odd number of errors is
 * @reach: by weight, from 2, if @burst is not 0; reach[2].span is the period. Each is for
 *	errors of that weight or less, and from the generator's own on, the span is @burst.
 */
struct guarantees {
	struct factors factors;
	unsigned int burst;
	bool odd;
	struct reach reach[HEAVIEST + 2];
};

/* Takes a few seconds at most. It stops after the first weight that is missed within @data_bits. */
void guarantees_find(struct guarantees *g, const struct crcx_model *m, u64 data_bits);

/* The longest message, in bits, in which all errors of up to @weight bits are known to be caught */
struct crcx_u128 guaranteed_bits(const struct guarantees *g, unsigned int weight);

/*
 * For an odd generator, the span up to which it has Hamming distance @distance, 3 or more.
 * The search ends at @longest, or as soon as the answer is known to be below @shortest.
 */
u64 span_of_distance(const struct crcx_model *m, unsigned int distance, u64 shortest, u64 longest);

#endif
