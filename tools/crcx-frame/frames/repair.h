/* SPDX-License-Identifier: GPL-2.0 */
/* What would make a bad frame good. */
#ifndef CRCX_FRAME_REPAIR_H
#define CRCX_FRAME_REPAIR_H

#include "frame.h"

/**
 * struct repair - bits to flip
 * @count: their number, 0 to 2
 * @bits: their places, in rising order; in bytes they count from the top bit of byte 0
 * @lookalikes: how many of the CRC's 2^width remainders look like at most @count flipped bits. A
 *	worse error gives any remainder, so it passes for this repair that often.
 */
struct repair {
	unsigned int count;
	size_t bits[2];
	u64 lookalikes;
};

/* The one or two flips that make @frame good, if the CRC's distance allows no other such repair */
struct repair find_repair(const struct framing *f, const struct message *frame);

/* Whether any one flip does that, however many others there are */
bool is_one_flip_away(const struct framing *f, const struct message *frame);

void apply_repair(const struct repair *repair, struct message *frame);

/* Is the frame good without a few units at its ends? These are the fewest. */
bool find_strays(const struct framing *f, const struct message *frame, size_t *first, size_t *last);

#endif
