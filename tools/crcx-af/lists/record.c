// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <string.h>

#include "common/digits.h"
#include "common/report.h"
#include "common/text.h"
#include "record.h"

#define RECORD_FORM	"a part record is: " RECORD_VERSION " MODEL OFFSET LENGTH DIGEST"

enum { VERSION, MODEL, OFFSET, LENGTH, DIGEST, WORDS };

static bool take_size(const char **text, u64 *size)
{
	static const char units[] = "KMGT";
	const char *unit;
	unsigned int shift;

	if (!take_decimal(text, size))
		return false;
	unit = **text ? strchr(units, toupper((u8)**text)) : NULL;
	if (!unit)
		return true;
	*text += strncmp(*text + 1, "iB", 2) ? 1 : 3;
	shift = 10 * (unit - units + 1);
	if (*size > (u64)INT64_MAX >> shift)
		return false;
	*size <<= shift;
	return true;
}

static char *check_end(const struct range *range)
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
				 "0:4096, 1G:512M, and 2G: for the rest");
	return check_end(range);
}

char *record_parse(struct record *record, char *line)
{
	const struct crcx_model *m = &record->spec.model;
	char *words[WORDS + 1], *error, *rest;

	for (int i = 0; i <= WORDS; i++)
		words[i] = strtok_r(i ? NULL : line, SPACES, &rest);
	if (words[VERSION] && !strncmp(words[VERSION], "crcx-part/", 10) &&
	    strcmp(words[VERSION], RECORD_VERSION))
		return xasprintf("%.64s is not a format of this crcx-af (try: a newer one)",
				 words[VERSION]);
	if (!words[DIGEST] || words[WORDS] || strcmp(words[VERSION], RECORD_VERSION))
		return xasprintf(RECORD_FORM);

	error = spec_from_label(&record->spec, words[MODEL]);
	if (error)
		return error;
	if (!parse_decimal(words[OFFSET], &record->range.offset) ||
	    !parse_decimal(words[LENGTH], &record->range.length))
		return xasprintf("the offset and the length must be decimal numbers of bytes");
	if (!parse_digest(words[DIGEST], strlen(words[DIGEST]), m, &record->value))
		return xasprintf("\"%.64s\" is not a digest of %u bits, in %u hex digits or base64",
				 words[DIGEST], m->width, 2 * crcx_digest_size(m));
	if (!record->range.length && !u128_equal(record->value, crcx_empty(m)))
		return xasprintf("the part is empty, but its digest is not that of no bytes");
	return check_end(&record->range);
}
