// SPDX-License-Identifier: GPL-2.0
/* Reading and writing the hex digits of a record. */
#include <string.h>

#include "common/image-text.h"
#include "common/memory.h"
#include "lib/numbers.h"
#include "records.h"

/* One more than the value of each hex digit. On random digits, hex_digit() mispredicts. */
static u8 digit_values[256];

char *record_from_hex(struct record *record, const char *line, const char *p, size_t uncounted)
{
	size_t len = 0;

	for (const char *digit = HEX_DIGITS; !digit_values['F'] && *digit; digit++)
		digit_values[(u8)*digit] = hex_digit(*digit) + 1;
	for (; digit_values[(u8)p[0]] && digit_values[(u8)p[1]]; p += 2) {
		if (len == RECORD_SIZE)
			return xasprintf("wrong length: no record has over %d bytes", RECORD_SIZE);
		record->bytes[len++] = 16 * digit_values[(u8)p[0]] + digit_values[(u8)p[1]] - 17;
	}
	record->len = len;
	if (!*p || text_is_comment(p))
		return NULL;
	/* After a whole record, any words are a comment. */
	if (len && len == record->bytes[0] + uncounted && strchr(SPACES, *p) &&
	    image_text_record_in(p) == OTHER_TEXT)
		return NULL;
	p += !!digit_values[(u8)*p];
	if (text_is_comment(p))
		return xasprintf("wrong length: the record has an odd number of hex digits");
	return xasprintf("column %td is not a hex digit", p - line + 1);
}

static u8 checksum_of(const struct record *record, u8 sum)
{
	for (size_t i = 0; i + 1 < record->len; i++)
		sum -= record->bytes[i];
	return sum;
}

char *record_check(const struct record *record, size_t uncounted, u8 sum)
{
	u8 checksum = checksum_of(record, sum);

	if (record->len < uncounted)
		return xasprintf("wrong length: the record is cut short");
	if (record->len - uncounted != record->bytes[0])
		return xasprintf("wrong length: the record says %u bytes, and has %zu",
				 record->bytes[0], record->len - uncounted);
	if (record->bytes[record->len - 1] != checksum)
		return xasprintf("wrong checksum: the record has %02X, and its bytes give %02X",
				 record->bytes[record->len - 1], checksum);
	return NULL;
}

static char *put_hex(char *p, u8 byte)
{
	*p++ = "0123456789ABCDEF"[byte >> 4];
	*p++ = "0123456789ABCDEF"[byte & 15];
	return p;
}

void record_write(FILE *out, char mark, const struct record *record, u8 sum)
{
	char line[2 * RECORD_SIZE + 3], *p = line;
	size_t len = record->len;

	if (!len)
		return;
	*p++ = mark;
	if (record->type)
		*p++ = record->type;
	for (size_t i = 0; i < len - 1; i++) {
		sum -= record->bytes[i];
		p = put_hex(p, record->bytes[i]);
	}
	p = put_hex(p, sum);
	*p++ = '\n';
	fwrite_unlocked(line, 1, p - line, out);
}
