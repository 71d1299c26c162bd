/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Which errors a generator misses. An error goes undetected exactly when the
 * generator divides it, so these look for the multiples with few terms. A factor
 * x only adds check bits that are always 0, and is left out.
 */
#ifndef CRCX_FRAME_DISTANCE_H
#define CRCX_FRAME_DISTANCE_H

#include "factor.h"

/* The heaviest error that is searched for */
#define HEAVIEST 5

/**
 * struct reach - how far the errors of one weight or less are all caught
 * @span: in every frame of up to this many bits, not counting the check bits of a factor x
 * @weight: that of an error that is missed in one bit more, or 0 if the search gave up
 * @powers: that error is 1, x^span, and x to @weight - 2 of these
 */
struct reach {
	struct crcx_u128 span;
	unsigned int weight;
	u32 powers[HEAVIEST - 2];
};

/**
 * struct guarantees - what a generator catches
 * @factors: of the generator; to be freed
 * @burst: its degree without the factor x: no burst up to this length is missed
 * @odd: no odd number of errors is
 * @reach: by weight, from 2, if @burst is not 0; reach[2].span is the period
 */
struct guarantees {
	struct factors factors;
	unsigned int burst;
	bool odd;
	struct reach reach[HEAVIEST + 1];
};

/* Takes a few seconds at most. */
void guarantees_find(struct guarantees *g, const struct crcx_model *m);

#endif
