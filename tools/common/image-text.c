// SPDX-License-Identifier: GPL-2.0
/* Looking for the first record of Intel HEX, S-records or TI-TXT. */
#include <ctype.h>
#include <string.h>

#include "image-text.h"
#include "lib/numbers.h"

#define BLANKS		SPACES PADDING "\f\v"
/* Machine code has a control character in every few bytes, and junk before a record has few. */
#define MOST_CONTROLS	256
/* Erased flash is padding too, and a large raw image must not be read to its end for this. */
#define MOST_PADDING	(1 << 20)
/* The hex digits of a count and an address, which even a record that is cut short has */
#define FEWEST_DIGITS	6

/* Do the hex digits at @p add up to @sum, and does their first byte count all but @uncounted? */
static bool adds_up(const char *p, size_t uncounted, u8 sum)
{
	size_t len = strspn(p, HEX_DIGITS) / 2;

	if (len < 4 || len != (size_t)(hex_digit(p[0]) << 4 | hex_digit(p[1])) + uncounted)
		return false;
	for (size_t i = 0; i < len; i++)
		sum -= hex_digit(p[2 * i]) << 4 | hex_digit(p[2 * i + 1]);
	return !sum;
}

enum image_text image_text_record_in(const char *line)
{
	for (const char *p = line; (p = strpbrk(p, ":Ss")); p++) {
		if (*p == ':' && adds_up(p + 1, 5, 0))
			return INTEL_HEX;
		if (*p != ':' && isdigit((u8)p[1]) && adds_up(p + 2, 1, 0xff))
			return S_RECORDS;
	}
	return OTHER_TEXT;
}

/* A damaged record counts, so that its file is refused and is not summed as raw bytes. */
static enum image_text record_starts(const char *line)
{
	if (!*line || strspn(line + 1, HEX_DIGITS) < FEWEST_DIGITS)
		return OTHER_TEXT;
	if (*line == ':')
		return INTEL_HEX;
	return toupper((u8)*line) == 'S' && isdigit((u8)line[1]) ? S_RECORDS : OTHER_TEXT;
}

static bool is_ti_address(const char *line)
{
	size_t digits = *line == '@' ? strspn(line + 1, HEX_DIGITS) : 0;

	return digits && strchr(BLANKS ";/#", line[1 + digits]);
}

enum image_text image_text_detect(struct lines *lines)
{
	enum image_text found = OTHER_TEXT;
	bool after_address = false, any = false;
	size_t controls = 0, padding = 0;
	const char *line;

	lines_allow_padding(lines, MOST_PADDING);
	while (found == OTHER_TEXT && controls <= MOST_CONTROLS && (line = lines_next(lines))) {
		for (const char *p = line; *p; p++) {
			controls += iscntrl((u8)*p) && !strchr(BLANKS, *p);
			padding += *p == *PADDING;
		}
		line += strspn(line, BLANKS);
		if (!*line)
			continue;
		any = true;
		if (after_address && strspn(line, HEX_DIGITS) == 2)
			found = TI_TXT;
		else if (controls <= MOST_CONTROLS && !strchr("#;/", *line))
			found = image_text_record_in(line);
		if (found == OTHER_TEXT && !controls)
			found = record_starts(line);
		if (!strchr("#;/", *line))
			after_address = is_ti_address(line);
	}
	/* A text file of DOS ends in one Ctrl-Z. */
	if (found == OTHER_TEXT && (controls || padding > 1 || !any))
		found = NOT_TEXT;
	lines_close(lines);
	return found;
}
