/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Finding a model from its frames. As a polynomial, a frame of L message bits is
 *
 *	F = init x^L + xorout	modulo P
 *
 * So P divides the sum of two frames of one length, and from three lengths init
 * can be eliminated too. Once P is known, init and xorout are linear.
 */
#ifndef CRCX_FRAME_RECOVER_H
#define CRCX_FRAME_RECOVER_H

#include "crcx-frame/frame.h"

#define MAX_SOLUTIONS 8

/* Distinct frames in rising length, all of bytes or all of bits */
struct frames {
	struct message *list;
	size_t count;
};

/**
 * struct solution - a model that fits every frame
 * @framing: the model and byte order
 * @free_bits: 2^@free_bits pairs of init and xorout fit the frames
 * @equal_bits: of which 2^@equal_bits agree with this one on every message
 */
struct solution {
	struct framing framing;
	unsigned int free_bits, equal_bits;
};

/**
 * struct solutions - what recover() found
 * @list: the models
 * @count: their number
 * @too_many: the frames allow more polynomials than can be listed
 */
struct solutions {
	struct solution list[MAX_SOLUTIONS];
	unsigned int count;
	bool too_many;
};

void recover(struct solutions *found, const struct frames *frames, unsigned int width);

/* preset.c: complete s->framing, whose polynomial is known. Fails if nothing fits. */
bool recover_presets(struct solution *s, const struct frames *frames);

bool frames_fit(const struct framing *f, const struct frames *frames);

#endif
