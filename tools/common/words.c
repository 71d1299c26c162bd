// SPDX-License-Identifier: GPL-2.0
/* Parses options whose value is one of a few words. */
#include <string.h>

#include "core/catalogue.h"
#include "report.h"
#include "words.h"

int word_option(const char *option, const char *value, const char *words)
{
	int place = 0;

	for (const char *word = words; word; word = crcx_name_after(word), place++)
		if (strlen(value) == strcspn(word, ",") && !strncasecmp(value, word, strlen(value)))
			return place;
	usage_error("%s: \"%s\" is not one of: %s", option, value, words);
}

bool is_little_option(const char *value)
{
	if (crcx_name_in(value, "little,le,little-endian,low,lsb"))
		return true;
	if (crcx_name_in(value, "big,be,big-endian,high,msb"))
		return false;
	usage_error("--byte-order: \"%s\" is neither big nor little", value);
}
