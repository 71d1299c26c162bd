// SPDX-License-Identifier: GPL-2.0
/* From a layout to places in a frame, and layouts as text. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/digits.h"
#include "common/memory.h"
#include "common/message.h"
#include "layout.h"

bool place_resolve(struct place place, size_t len, size_t *at)
{
	*at = place.from_end ? len - place.units : place.units;
	return place.units <= len;
}

/* The block that starts at @from, in a cover that ends at @end */
static void set_block(struct spans *s, size_t from, size_t size, size_t end)
{
	s->from = from;
	s->to = MIN(from + size, end - s->size);
	s->at = s->to;
}

static bool first_block(const struct layout *layout, struct spans *s)
{
	size_t all = s->to - s->from, first = layout->first_block + s->size;
	size_t last = all <= first ? all : (all - first) % (layout->block + s->size);

	/* The last block needs some data besides its check. */
	if (!all || (last && last <= s->size))
		return false;
	set_block(s, s->from, layout->first_block, s->to);
	return true;
}

bool layout_spans(const struct layout *layout, size_t len, size_t field, struct spans *s)
{
	*s = (struct spans){ 0, len - field, len - field, field };
	if (len < field)
		return false;
	if (layout->custom) {
		if (!place_resolve(layout->from, len, &s->from) ||
		    !place_resolve(layout->to, len, &s->to) || s->from > s->to)
			return false;
		if (layout->block)
			return first_block(layout, s);
		if (!place_resolve(layout->at, len, &s->at) || s->at > len - field)
			return false;
	}
	if (!layout->word)
		return true;
	return (s->to - s->from - (field_is_inside(s) && !layout->filled) * field) % layout->word ==
	       0;
}

bool layout_next(const struct layout *layout, size_t len, struct spans *s)
{
	size_t end;

	if (!layout->block || !place_resolve(layout->to, len, &end) || s->at + s->size == end)
		return false;
	set_block(s, s->at + s->size, layout->block, end);
	return true;
}

static bool take_place(const char **text, struct place *place)
{
	u64 units;

	place->from_end = **text == '-';
	*text += place->from_end;
	if (!take_size(text, &units) || units > SIZE_MAX / 2)
		return false;
	place->units = units;
	return true;
}

char *place_parse(struct place *place, const char *text)
{
	const char *p = text;

	if (take_place(&p, place) && !*p)
		return NULL;
	return xasprintf("\"%.64s\" is not a place (examples: 0 is the start, and -2 is two before the end)",
			 text);
}

char *cover_parse(struct layout *layout, const char *text)
{
	const char *p = text;

	layout->from = FROM_START(0);
	layout->to = FROM_END(0);
	if ((*p == ':' || take_place(&p, &layout->from)) && *p++ == ':' &&
	    (!*p || take_place(&p, &layout->to)) && !*p)
		return NULL;
	return xasprintf("\"%.64s\" is not FROM:TO (example: 1:-3 leaves out the first and the last three)",
			 text);
}

char *block_parse(struct layout *layout, const char *text)
{
	const char *p = text;
	u64 first = 0, size;
	bool good = take_size(&p, &first);

	size = first;
	if (good && *p == ',') {
		p++;
		good = take_size(&p, &size);
	}
	if (!good || *p || !first || !size || MAX(first, size) > SIZE_MAX / 4)
		return xasprintf("\"%.64s\" is not SIZE or FIRST,SIZE (example: 8,16 for DNP3)", text);
	layout->first_block = first;
	layout->block = size;
	return NULL;
}

char *hidden_parse(struct hidden *hidden, const char *text)
{
	struct message bytes;
	char *error = message_from_hex(&bytes, text);

	if (!error && (!bytes.len || bytes.len > MOST_HIDDEN))
		error = xasprintf("takes 1 to %d bytes in hex", MOST_HIDDEN);
	if (!error) {
		memcpy(hidden->bytes, bytes.data, bytes.len);
		hidden->len = bytes.len;
	}
	free(bytes.data);
	return error;
}

char *place_format(char text[PLACE_SIZE], struct place place)
{
	sprintf(text, "%s%zu", place.from_end ? "-" : "", place.units);
	return text;
}

char *cover_format(char text[PLACE_SIZE], const struct layout *layout)
{
	char to[PLACE_SIZE] = "";

	if (layout->to.units || !layout->to.from_end)
		place_format(to, layout->to);
	return strcat(strcat(place_format(text, layout->from), ":"), to);
}
