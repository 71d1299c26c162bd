/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Finding the generators that fit one layout. As a polynomial, a frame of L data bits is
 *
 *	F = init x^L + xorout	modulo P
 *
 * So P divides the sum of two frames of one length, and from three lengths init can be
 * eliminated too. A few frames give a common multiple, and the others narrow it down.
 */
#ifndef CRCX_FRAME_GENERATORS_H
#define CRCX_FRAME_GENERATORS_H

#include "sample.h"

#define MAX_GENERATORS 8

/**
 * struct hunt - one try; it starts as zeros, and keeps its memory for the next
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
struct hunt {
	const struct sample *sample;
	struct framing framing;
	bool thorough, even;
	u64 work;

	struct crcx_u128 found[MAX_GENERATORS];
	unsigned int count;
	bool too_many;
	u32 trusted;

	struct poly words[SAMPLE_SIZE];
	size_t bits[SAMPLE_SIZE];
	u32 built, usable;
	struct poly gcd, scratch[2];
};

/*
 * Start from the first few frames in @order, which lists the whole sample, and hope that they are
 * good.
 */
void hunt_from(struct hunt *h, const u8 *order);

/* What one common divisor of this sample's frames costs, about */
u64 hunt_work(const struct sample *s);

void hunt_free(struct hunt *h);

#endif
