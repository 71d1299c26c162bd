/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * The constants of folding, on any architecture.
 *
 * Up to 64 bits, folding treats every model as a 64-bit CRC with the generator
 * G = P x^(64 - width), whose remainders are P's, shifted up.
 * docs/algebra.md derives each technique.
 */
#ifndef CRCX_CORE_MULTIPLIERS_H
#define CRCX_CORE_MULTIPLIERS_H

#include "model.h"

/* The longest distance to the end of a message that one multiply can bridge: a page. */
#define CRCX_REACH	4096
/*
 * This is the length of the longest vector. Up to it, there are multipliers for every distance in
 * bytes.
 */
#define CRCX_NEAR	64
/* No loop moves its lanes forward by more bytes than this in one step. */
#define CRCX_LONGEST_ROW 320

/* Multipliers for the two halves of a 128-bit lane, in the lane's order. */
struct crcx_lane {
	u64 half[2];
};

/**
 * struct crcx_multipliers - for a model of up to 64 bits
 * @to_end: the lane that starts d bytes before the end of the message, times
 *	[(CRCX_REACH - d) / 16], is congruent to its share of the remainder
 * @exact: the same for any small d: [CRCX_NEAR + 8 - d]
 * @near: the same again for a whole vector: [r][i] is for d = CRCX_NEAR - r - 16 i. A vector
 *	that is loaded from the end of a row goes on into what follows, where its message has zeros.
 * @by: [i] moves a lane 16 (i + 1) bytes on
 * @reciprocal: x^128 / G, cut to 64 bits, in both halves
 * @generator: G, likewise
 * @odd: all ones if G has the term x^0
 * @doubling: [i] moves a register past 2^i zero bytes
 */
struct crcx_multipliers {
	struct crcx_lane to_end[CRCX_REACH / 16];
	struct crcx_lane near[16][CRCX_NEAR / 16];
	struct crcx_lane exact[CRCX_NEAR + 8];
	struct crcx_lane by[CRCX_LONGEST_ROW / 16];
	struct crcx_lane reciprocal, generator;
	u64 odd;
	u64 doubling[64];
};

/**
 * struct crcx_wide_step - moves 32 bytes on, for a model of over 64 bits
 * @low: for each of the two lanes, the low 64 bits of its multipliers
 * @high: and the high 64
 */
struct crcx_wide_step {
	struct crcx_lane low[2], high[2];
};

struct crcx_wide_multipliers {
	struct crcx_wide_step by32, by64;
};

void crcx_multipliers_build(struct crcx_multipliers *k, const struct crcx_model *m);
void crcx_wide_multipliers_build(struct crcx_wide_multipliers *k, const struct crcx_model *m);

/*
 * Return the multipliers that move a lane forward by @bytes. The model must have at most 64 bits.
 */
struct crcx_lane crcx_fold_by(const struct crcx_model *m, unsigned int bytes);

#endif
