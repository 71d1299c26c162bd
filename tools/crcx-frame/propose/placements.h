/* SPDX-License-Identifier: GPL-2.0 */
/* The places of the cover and the field that a search tries. */
#ifndef CRCX_FRAME_PROPOSE_PLACEMENTS_H
#define CRCX_FRAME_PROPOSE_PLACEMENTS_H

#include "candidate.h"
#include "sample.h"

/* These limits are in bytes. For a frame of bits they are multiplied by eight. */
#define LONGEST_HEADER	32
#define LONGEST_TRAILER	8

/**
 * struct placements - those for one sample
 * @list: in rising rarity, the plain layout first; to be freed
 * @count: its length
 * @header: the longest header with its gap, in units
 * @trailer: likewise
 * @narrowed: the frames are so long that these two are below the usual limits
 */
struct placements {
	struct placement *list;
	size_t count;
	unsigned int header, trailer;
	bool narrowed;
};

/* List the placements that are worth trying, from the commonest to the rarest as @rarity says. */
void placements_list(struct placements *all, const struct sample *s, const struct knowledge *known,
		     double (*rarity)(const struct placement *place, const struct knowledge *known,
				      bool bits));

static inline bool placement_is_plain(const struct placement *place)
{
	return !place->header && !place->gap && !place->trailer && !place->before && !place->inside;
}

/* Set the places of @f, whose width is set. Fails if most frames would have no data. */
bool placement_apply(const struct placement *place, const struct sample *s,
		     const struct knowledge *known, struct framing *f);

/* Does @f, whose layout is set, have the byte order that the user gave, if any? */
static inline bool has_known_order(const struct framing *f, const struct knowledge *known,
				   bool bits)
{
	return !known->byte_order || byte_orders(&f->model, bits) == 1 ||
	       low_byte_first(f) == known->little;
}

/* Where the field of @f starts, or its last field if it has blocks */
static inline struct place field_place(const struct framing *f, bool bits)
{
	if (f->layout.block)
		return FROM_END(f->layout.to.units + field_units(f, bits));
	return f->layout.custom ? f->layout.at : FROM_END(field_units(f, bits));
}

#endif
