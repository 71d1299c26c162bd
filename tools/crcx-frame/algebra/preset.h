/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Finding init and xorout, once the polynomial is known. As a term, the CRC of a
 * message of L bits is that with both of them zero, plus init x^L, plus xorout.
 */
#ifndef CRCX_FRAME_PRESET_H
#define CRCX_FRAME_PRESET_H

#include "core/model.h"

/* A frame of @bits data bits says that init x^@bits, plus xorout, is the term @rest. */
struct equation {
	size_t bits;
	struct crcx_u128 rest;
};

/**
 * struct freedom - what the frames leave open
 * @free_bits: 2^@free_bits pairs of init and xorout fit the frames
 * @equal_bits: of which 2^@equal_bits agree with the chosen one on every message
 */
struct freedom {
	unsigned int free_bits, equal_bits;
};

/*
 * Set the init and xorout of @m that fit the first equation, and each later one that agrees with
 * those before it. Where there is a choice, take what designers take. A message's length is a
 * multiple of @unit bits.
 */
struct freedom presets_solve(struct crcx_model *m, const struct equation *equations, size_t count,
			     unsigned int unit);

static inline bool is_usual_preset(struct crcx_u128 preset, unsigned int width)
{
	return u128_is_zero(preset) || u128_equal(preset, u128_ones(width));
}

bool equation_holds(const struct crcx_model *m, const struct equation *e);

#endif
