/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The layouts that a search tries. Each hypothesis has a cost in bits, and 2^-cost sums to
 * at most 1 over all of them. So evidence less cost allows for all that was tried, and the
 * simplest explanation is the cheapest.
 */
#ifndef CRCX_FRAME_SITES_H
#define CRCX_FRAME_SITES_H

#include "sample.h"

#define LONGEST_HEADER	32
#define LONGEST_TRAILER	8

/* The shares of the catalogue, of the checksums, and of all other CRCs */
#define COST_OF_CATALOGUE	0.87
#define COST_OF_CHECKSUMS	1.74
#define COST_OF_SOLVING		2.74

/**
 * struct site - a layout, for a field of any size, in units
 * @header: before the data or the field, whichever comes first
 * @gap: between the two
 * @trailer: after the other
 * @before: the field comes first
 * @cost: in bits
 */
struct site {
	u16 header, gap, trailer;
	bool before;
	float cost;
};

/**
 * struct sites - in rising cost, the plain layout first
 * @list: to be freed
 * @count: its length
 * @header: the longest in it, with a gap, in units
 * @trailer: likewise
 * @narrowed: the frames are so long that these are below the usual limits
 */
struct sites {
	struct site *list;
	size_t count;
	unsigned int header, trailer;
	bool narrowed;
};

void sites_list(struct sites *sites, const struct sample *s);

static inline bool site_is_plain(const struct site *site)
{
	return !site->header && !site->gap && !site->trailer && !site->before;
}

/* Give @f, whose width is set, this layout. Fails if most frames would have no data. */
bool site_apply(const struct site *site, const struct sample *s, struct framing *f);

/* Where the field of that layout starts */
static inline struct place field_place(const struct framing *f, bool bits)
{
	return f->layout.custom ? f->layout.at : FROM_END(field_units(f, bits));
}

double site_cost(const struct site *site, bool bits);

#endif
