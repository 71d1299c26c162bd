/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Finding the generators that fit one layout. As a polynomial, a frame of L data bits is
 *
 *	F = init x^L + xorout	modulo P
 *
 * So P divides the sum of two frames of one length, and from three lengths init can be
 * eliminated too. A few frames give a common multiple, and the others narrow it down.
 */
#ifndef CRCX_FRAME_POLYNOMIALS_H
#define CRCX_FRAME_POLYNOMIALS_H

#include "sample.h"

#define MAX_POLYNOMIALS 8

/**
 * struct poly_search - one try; it starts as zeros, and keeps its memory for the next
 * @sample: the frames
 * @framing: all but the polynomial and the presets
 * @thorough: take any common multiple apart, however few frames are behind it
 * @even: look for the polynomials that have the factor x, and not for the others
 * @work: grows with the time taken, by about one for each nanosecond
 * @found: the polynomials
 * @count: their number
 * @too_many: the frames allow more than can be listed
 * @trusted: the set of frames that agreed on them
 * @words: of each frame, as sample_codeword() gives it
 * @bits: likewise
 * @built: the set of frames for which those two are up to date
 * @usable: the set among them that have a codeword
 * @gcd: the common multiple so far
 * @scratch: room to work in
 */
struct poly_search {
	const struct sample *sample;
	struct framing framing;
	bool thorough, even;
	u64 work;

	struct crcx_u128 found[MAX_POLYNOMIALS];
	unsigned int count;
	bool too_many;
	u32 trusted;

	struct poly words[SAMPLE_SIZE];
	size_t bits[SAMPLE_SIZE];
	u32 built, usable;
	struct poly gcd, scratch[2];
};

/* Find polynomials. @order lists the whole sample, and its first few frames must be good. */
void poly_search_run(struct poly_search *h, const u8 *order);

/* Take the polynomial of @m as the one found, and find only which frames agree on it. */
void poly_search_with(struct poly_search *h, const struct crcx_model *m, const u8 *order);

/* What one common divisor of this sample's frames costs, about */
u64 poly_search_work(const struct sample *s);

void poly_search_free(struct poly_search *h);

#endif
