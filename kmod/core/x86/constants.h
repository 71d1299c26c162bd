/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * The x86-64 vector code: its entry points and the constants it needs.
 *
 * It treats every model as a 64-bit CRC with the generator
 * G = P x^(64 - width), whose remainders are P's, shifted up.
 * docs/performance.md derives each technique.
 */
#ifndef CRCX_CORE_X86_CONSTANTS_H
#define CRCX_CORE_X86_CONSTANTS_H

#include "../model.h"
#include "shapes.h"

struct crcx_tables;

#ifdef __x86_64__

/* The longest distance to the end of a message that one multiply can bridge. */
#define CRCX_REACH	2560

/* Multipliers for the two halves of a 128-bit lane, in the lane's order. */
struct crcx_lane {
	u64 half[2];
};

/**
 * struct crcx_planes - how a byte moves onto the same byte of later rows
 * @matrix: [k] maps it to row k + 1, as the operand of gf2p8affineqb
 * @fold: moves a folded lane one row on
 * @skew: in every byte, the bits that are taken from an earlier vector
 * @count: the number of planes, which names the shape; 0 if none fits
 * @shortest: shorter messages are only folded
 */
struct crcx_planes {
	u64 matrix[CRCX_MAX_PLANES];
	struct crcx_lane fold;
	u64 skew;
	unsigned int count;
	size_t shortest;
};

/**
 * struct crcx_vector_constants - computed by crcx_vector_prepare()
 * @to_end: the lane that starts d bytes before the end of the message, times
 *	[(CRCX_REACH - d) / 16], is congruent to its share of the remainder
 * @by128: moves a lane 128 bytes on
 * @by256: moves a lane 256 bytes on
 * @barrett: x^128 / G, and G, each cut to 64 bits
 * @odd: all ones if G has the term x^0
 * @planes: for gfni512
 * @castagnoli: the crc32 instruction computes this polynomial
 */
struct crcx_vector_constants {
	struct crcx_lane to_end[CRCX_REACH / 16];
	struct crcx_lane by128, by256, barrett;
	u64 odd;
	struct crcx_planes planes;
	bool castagnoli;
};

/* Fill in t->vector. The slice tables are ready. Uses no vector register. */
void crcx_vector_prepare(struct crcx_tables *t, const struct crcx_model *m);

/* Choose a shape and find its matrices. Returns the length of its row in bytes. */
unsigned int crcx_planes_solve(struct crcx_planes *planes, const struct crcx_model *m);

u64 crcx_pclmul(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len);
u64 crcx_vpclmul256(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len);
u64 crcx_vpclmul512(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len);
u64 crcx_gfni512(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len);

#else

struct crcx_vector_constants {
};

static inline void crcx_vector_prepare(struct crcx_tables *t, const struct crcx_model *m)
{
}

#endif
#endif
