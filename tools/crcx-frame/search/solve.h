/* SPDX-License-Identifier: GPL-2.0 */
/* Solving for a CRC that has no name, the simplest hypotheses first. */
#ifndef CRCX_FRAME_SOLVE_H
#define CRCX_FRAME_SOLVE_H

#include "answers.h"
#include "sites.h"

/* Without a given width, none above this is tried. */
#define WIDEST_GUESS 64

/**
 * struct solving - how that went
 * @too_many: with the given width in the plain layout, the frames allow too many polynomials
 * @tried: the hypotheses of layout, width and bit order that were tried at least once
 * @possible: all that there are
 */
struct solving {
	bool too_many;
	u64 tried, possible;
};

/* @width is the only one to try, or 0. The work is bounded, and the same on every machine. */
struct solving try_algebra(struct answers *answers, const struct sample *s,
			   const struct sites *sites, unsigned int width);

#endif
