// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <string.h>

#include "common/lines.h"
#include "common/memory.h"
#include "lib/numbers.h"
#include "records.h"

/* DOS ends a file with Ctrl-Z. */
#define BLANKS		SPACES "\x1a"
/* How far a record is looked for, under lines of other text */
#define HEADING_LINES	64

static bool is_text(const char *line)
{
	for (; *line; line++)
		if (iscntrl((u8)*line) && !strchr(BLANKS, *line))
			return false;
	return true;
}

/* A damaged record counts, so that its file is refused and is not summed as raw bytes. */
static const struct format *format_of(const char *line)
{
	line += strspn(line, BLANKS);
	if (!*line || strspn(line + 1, HEX_DIGITS) < 6)
		return NULL;
	if (*line == ':')
		return &ihex_format;
	return toupper((u8)*line) == 'S' && isdigit((u8)line[1]) ? &srec_format : NULL;
}

const struct format *records_detect(int fd)
{
	const struct format *format = NULL;
	struct lines lines;
	const char *line;

	lines_open(&lines, fd, false);
	while (!format && lines.number < HEADING_LINES && (line = lines_next(&lines))) {
		format = format_of(line);
		if (!lines.end || lines.damaged || !is_text(line))
			break;
	}
	lines_close(&lines);
	return format;
}

/* One more than the value of each hex digit. On random digits, hex_digit() mispredicts. */
static u8 digit_values[256];

static char *parse(struct record *record, const struct format *format, const char *line)
{
	const char *p = line + strspn(line, BLANKS);
	size_t len = 0;

	if (toupper((u8)*p++) != format->mark)
		return xasprintf("not a record of %s, which starts with \"%c\"", format->title,
				 format->mark);
	record->type = format->mark == 'S' && *p ? *p++ : 0;
	for (; digit_values[(u8)p[0]] && digit_values[(u8)p[1]]; p += 2) {
		if (len == RECORD_SIZE)
			return xasprintf("wrong length: no record has over %d bytes", RECORD_SIZE);
		record->bytes[len++] = 16 * digit_values[(u8)p[0]] + digit_values[(u8)p[1]] - 17;
	}
	record->len = len;
	if (!*p || !p[strspn(p, BLANKS)])
		return NULL;
	p += !!digit_values[(u8)*p];
	if (!p[strspn(p, BLANKS)])
		return xasprintf("wrong length: the record has an odd number of hex digits");
	return xasprintf("column %td is not a hex digit", p - line + 1);
}

static char *take_line(struct file *file, const char *line)
{
	char first = *line == file->format->mark ? *line : line[strspn(line, BLANKS)];
	struct record record;

	if (!first || first == '#' || first == ';')
		return NULL;
	if (file->end.len)
		return xasprintf("there is more after the end record");
	return parse(&record, file->format, line) ?: file->format->take(file, &record);
}

char *records_read(struct file *file, int fd)
{
	char *line, *error = NULL;
	struct lines lines;

	for (const char *p = HEX_DIGITS; *p; p++)
		digit_values[(u8)*p] = hex_digit(*p) + 1;
	lines_open(&lines, fd, false);
	while (!error && (line = lines_next(&lines))) {
		file->image.line = lines.number;
		error = lines.damaged ? xstrdup(DAMAGED_LINE) : take_line(file, line);
	}
	if (lines.error) {
		file->image.line = lines.number;
		error = xstrdup(lines.error);
	}
	lines_close(&lines);
	if (!error && !file->complete)
		error = xasprintf("the end record is missing: the file may be cut short");
	return error;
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

char *record_keep(struct record *kept, const struct record *record, const char *what)
{
	if (kept->len &&
	    (kept->len != record->len || memcmp(kept->bytes, record->bytes, kept->len)))
		return xasprintf("a second %s, which differs from the first", what);
	*kept = *record;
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

bool records_hold(const struct file *file, struct range range)
{
	return range_end(range) <= RECORDS_SPACE;
}

void write_rows(const struct image *image, void (*put)(void *, struct range, const u8 *),
		void *context)
{
	struct range row = { };
	u8 data[ROW_SIZE];

	for (size_t i = 0; i < image->count; i++) {
		const struct piece *p = &image->pieces[i];

		for (u64 done = 0, len; done < p->len; done += len) {
			u64 address = p->address + done;

			if (row.length && (address != range_end(row) || address % ROW_SIZE == 0)) {
				put(context, row, data);
				row.length = 0;
			}
			len = MIN(p->len - done, ROW_SIZE - address % ROW_SIZE);
			if (p->at == FILLED)
				memset(data + row.length, image->fill, len);
			else
				memcpy(data + row.length, image->store + p->at + done, len);
			row = (struct range){ address - row.length, row.length + len };
		}
	}
	if (row.length)
		put(context, row, data);
}
