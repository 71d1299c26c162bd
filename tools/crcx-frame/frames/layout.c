// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <string.h>

#include "common/digits.h"
#include "common/memory.h"
#include "layout.h"

static bool resolve(struct place place, size_t len, size_t *at)
{
	*at = place.from_end ? len - place.units : place.units;
	return place.units <= len;
}

bool layout_spans(const struct layout *layout, size_t len, size_t field, struct spans *s)
{
	*s = (struct spans){ 0, len - field, len - field, field };
	if (len < field || !layout->custom)
		return len >= field;
	return resolve(layout->from, len, &s->from) && resolve(layout->to, len, &s->to) &&
	       resolve(layout->at, len, &s->at) && s->from <= s->to && s->at <= len - field;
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
