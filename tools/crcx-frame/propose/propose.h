/* SPDX-License-Identifier: GPL-2.0 */
/* The sources of candidates. */
#ifndef CRCX_FRAME_PROPOSE_PROPOSE_H
#define CRCX_FRAME_PROPOSE_PROPOSE_H

#include "placements.h"

/* Without a given width, no wider CRC is solved for. */
#define WIDEST_GUESS 64

/**
 * struct proposer - what each source works on
 * @sample: the frames
 * @known: what the user has said
 * @placements: the layouts to try
 * @offer: takes a candidate
 * @is_explained: says whether a CRC that is beyond doubt fits the whole sample; unless @field is
 *	NULL, one whose field overlaps the field of that framing
 * @is_undamaged: says whether some likely check fits the whole sample
 * @idle_fits: @offer adds 1 for each candidate that fits, but that plain data explains far better
 */
struct proposer {
	const struct sample *sample;
	const struct knowledge *known;
	const struct placements *placements;
	void (*offer)(struct proposer *p, const struct candidate *c);
	bool (*is_explained)(struct proposer *p, const struct framing *field);
	bool (*is_undamaged)(struct proposer *p);
	unsigned int idle_fits;
};

/* known.c: the CRCs of the catalogue and the checksums, or the one that the user gave */
void propose_known(struct proposer *p);

/* variants.c: the CRC of @c, which has a handle, with a hidden byte, on words, or in blocks */
void propose_variants(struct proposer *p, const struct candidate *c);

/**
 * struct solving - how the search for a CRC with no name went
 * @too_many: with the given width in the plain layout, the frames allow too many polynomials
 * @tried: the combinations of layout, width and bit order that were tried at least once
 * @possible: all that there are
 */
struct solving {
	bool too_many;
	u64 tried, possible;
};

/*
 * solve.c: any other CRC. The work is bounded, the same on every machine, and divided by @shares
 * when that many searches are run for one command.
 */
struct solving propose_solved(struct proposer *p, unsigned int shares);

/* Test @c on the sample, and offer it if enough frames fit and its check is not given up. */
void propose_if_it_fits(struct proposer *p, struct candidate c);

#endif
