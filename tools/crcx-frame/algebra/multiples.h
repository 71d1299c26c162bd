/* SPDX-License-Identifier: GPL-2.0 */
/* The multiples of an odd generator that have few terms. Each starts with the term 1. */
#ifndef CRCX_FRAME_MULTIPLES_H
#define CRCX_FRAME_MULTIPLES_H

#include "core/model.h"

#define HEAVIEST_SEARCHED 17

/**
 * struct reach - how far some errors are all caught
 * @span: in every frame of up to this many bits, not counting the check bits of a factor x
 * @weight: that of an error that is missed in one bit more, or 0 if the search gave up
 * @powers: that error is 1, x^span, and x to @weight - 2 of these
 */
struct reach {
	struct crcx_u128 span;
	unsigned int weight;
	u32 powers[CRCX_MAX_WIDTH];
};

/*
 * The multiple of @weight terms, up to HEAVIEST_SEARCHED, with the lowest degree. Without one, the
 * span is @end, or less if about @work steps were not enough. Past the degree of a lighter
 * multiple, it may find that instead, with some powers given twice.
 */
struct reach shortest_multiple(const struct crcx_model *m, unsigned int weight, u64 end, u64 work);

/*
 * Among all multiples in frames of @data_bits, set @first[weight] to the shortest of each weight.
 */
void list_multiples(const struct crcx_model *m, unsigned int data_bits, struct reach *first);

#endif
