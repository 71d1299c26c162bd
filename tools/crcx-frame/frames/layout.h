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

/**
 * struct layout - all zeros is the plain one: the check ends the frame, and covers the rest
 * @custom: the next three are set
 * @from: the first unit that is covered
 * @to: the first after that which is not
 * @at: the start of the check's field
 * @filled: a field within the cover counts as units of @fill; else it is passed over
 * @fill: that unit
 * @ascii: the frame is text, and the field is hex digits
 */
struct layout {
	bool custom;
	struct place from, to, at;
	bool filled;
	u8 fill;
	bool ascii;
};

/* The places of a layout in one frame, from its start, and the field's @size */
struct spans {
	size_t from, to, at, size;
};

/* Fails if a frame of @len units is too short. */
bool layout_spans(const struct layout *layout, size_t len, size_t field, struct spans *spans);

static inline bool field_is_inside(const struct spans *s)
{
	return s->at < s->to && s->at + s->size > s->from;
}

/* "3", or "-2" from the end. Each returns NULL, or a message to be freed. */
char *place_parse(struct place *place, const char *text);

/* "FROM:TO", either of which may be left out */
char *cover_parse(struct layout *layout, const char *text);

/* As they are parsed. Each returns @text. */
#define PLACE_SIZE 48
char *place_format(char text[PLACE_SIZE], struct place place);
char *cover_format(char text[PLACE_SIZE], const struct layout *layout);

#endif
