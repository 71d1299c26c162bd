/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * The constants of byte planes, which say how a byte moves onto the same byte of later rows.
 * They are part of a polynomial's tables. Only x86-64 has code that builds and uses them.
 */
#ifndef CRCX_CORE_PLANES_H
#define CRCX_CORE_PLANES_H

#include "multipliers.h"

/* There is one plane for each byte of the register. */
#define CRCX_MAX_PLANES 8

/**
 * struct crcx_planes - for GFNI
 * @matrix: [k] maps a byte to plane k, as the operand of gf2p8affineqb
 * @fold: moves a folded lane two rows on
 * @skew: in every byte, the bits that are taken from the row before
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

/* The rows of nibble planes: enough columns to cover the latency, in 16 registers */
#define CRCX_BYTE_ROW	256
#define CRCX_WORD_ROW	128

/**
 * struct crcx_nibbles - for vpshufb
 * @table: [to][from][h][n] is what byte @to of a word gets from the word one
 *	row earlier, whose byte @from has n as its nibble h
 * @count: the bytes of a word: 1 or 2, or 0 for a model of over 16 bits
 */
struct crcx_nibbles {
	u8 table[2][2][2][16];
	unsigned int count;
};

#endif
