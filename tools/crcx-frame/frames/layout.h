/* SPDX-License-Identifier: GPL-2.0 */
/* Where a frame has its check, and what that covers. Places count units: bytes, or bits. */
#ifndef CRCX_FRAME_LAYOUT_H
#define CRCX_FRAME_LAYOUT_H

#include "core/types.h"

/* So many units after the frame's start, or before its end */
struct place {
	size_t units;
	bool from_end;
};

#define FROM_START(n)	((struct place){ (n), false })
#define FROM_END(n)	((struct place){ (n), true })

/* The most bytes that can be checked but not sent, on each side of the data */
#define MOST_HIDDEN 16

struct hidden {
	u8 bytes[MOST_HIDDEN], len;
};

/**
 * struct layout - all zeros is the plain one: the check ends the frame, and covers the rest
 * @custom: the next three are set
 * @from: the first unit that is covered
 * @to: the first after that which is not
 * @at: the start of the check's field
 * @filled: a field within the cover counts as units of @fill; else it is passed over
 * @fill: that unit
 * @ascii: the frame is text, and the field is hex digits
 * @prefix: bytes that are checked before the covered ones, but are not sent
 * @suffix: the same after them
 * @word: if not 0, the covered bytes are little-endian words of this size, checked high byte first
 * @shift: in a field of whole bytes, the number of bits below a narrower CRC
 * @spare: the bits of such a field that are not the CRC, in their places
 * @block: if not 0, the cover is blocks of this many units, each followed by its own check; the
 *	last block may be shorter, and @at is not used
 * @first_block: the size of the first block
 */
struct layout {
	bool custom;
	struct place from, to, at;
	bool filled;
	u8 fill;
	bool ascii;
	struct hidden prefix, suffix;
	u8 word, shift;
	u64 spare;
	size_t block, first_block;
};

/* The places of one check and its cover in a frame, from its start, and the field's @size */
struct spans {
	size_t from, to, at, size;
};

/*
 * Find the first check, whose field has @field units, in a frame of @len units. Fails if the frame
 * is too short, or does not divide into the layout's words or blocks.
 */
bool layout_spans(const struct layout *layout, size_t len, size_t field, struct spans *spans);

/* Move *@spans on to the next block. Returns false if there is none. */
bool layout_next(const struct layout *layout, size_t len, struct spans *spans);

/* Set *@at to the offset of @place in a frame of @len units. Fails if it lies outside. */
bool place_resolve(struct place place, size_t len, size_t *at);

static inline bool field_is_inside(const struct spans *s)
{
	return s->at < s->to && s->at + s->size > s->from;
}

/* "3", or "-2" from the end. Each returns NULL, or a message to be freed. */
char *place_parse(struct place *place, const char *text);

/* "FROM:TO", either of which may be left out */
char *cover_parse(struct layout *layout, const char *text);

/* "SIZE", or "FIRST,SIZE" */
char *block_parse(struct layout *layout, const char *text);

/* Bytes in hex */
char *hidden_parse(struct hidden *hidden, const char *text);

/* As they are parsed. Each returns @text. */
#define PLACE_SIZE 48
char *place_format(char text[PLACE_SIZE], struct place place);
char *cover_format(char text[PLACE_SIZE], const struct layout *layout);

#endif
