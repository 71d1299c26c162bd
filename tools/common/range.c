// SPDX-License-Identifier: GPL-2.0
/* Parses and checks a range that is given as an offset and a length. */
#include "digits.h"
#include "memory.h"
#include "range.h"

char *range_check(const struct range *range)
{
	if (range->length == TO_THE_END || range->offset + range->length <= INT64_MAX)
		return NULL;
	return xasprintf("the range ends after 2^63 - 1 bytes, the size of the largest file");
}

char *range_parse(struct range *range, const char *text)
{
	const char *p = text;

	range->length = TO_THE_END;
	if (!take_size(&p, &range->offset) || *p++ != ':' ||
	    (*p && !take_size(&p, &range->length)) || *p)
		return xasprintf("\"%.64s\" is not OFFSET:LENGTH in bytes (examples: %s)", text,
				 "0:4096, 0x200:0x40, 1G:512M, and 2G: for the rest");
	return range_check(range);
}
