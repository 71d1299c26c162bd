// SPDX-License-Identifier: GPL-2.0
/* Intel HEX: a count, two bytes of address, a type, data and a checksum. */
#include <string.h>

#include "common/memory.h"
#include "core/u128.h"
#include "records.h"

enum type { DATA, END, SEGMENT, START_SEGMENT, LINEAR, START_LINEAR, TYPES };

#define HEAD		4
#define SEGMENT_SIZE	0x10000

/* An address wraps within its segment, or else at 4 GiB. */
static void take_data(struct file *file, u64 offset, const u8 *data, size_t len)
{
	u64 first = file->segmented ? file->base : 0;
	u64 end = file->segmented ? first + SEGMENT_SIZE : RECORDS_SPACE;
	size_t fits = MIN(len, end - file->base - offset);

	image_add(&file->image, file->base + offset, data, fits);
	image_add(&file->image, first, data + fits, len - fits);
}

static char *take(struct file *file, const struct record *record)
{
	static const u8 sizes[TYPES] = {
		[SEGMENT] = 2, [LINEAR] = 2, [START_SEGMENT] = 4, [START_LINEAR] = 4,
	};
	char *error = record_check(record, HEAD + 1, 0);
	const u8 *p = record->bytes;

	if (error)
		return error;
	if (p[3] >= TYPES)
		return xasprintf("unknown record type %02X", p[3]);
	if (p[3] != DATA && p[0] != sizes[p[3]])
		return xasprintf("wrong length: a record of type %02X has %u bytes, not %u", p[3],
				 sizes[p[3]], p[0]);

	switch (p[3]) {
	case DATA:
		take_data(file, p[1] << 8 | p[2], p + HEAD, p[0]);
		return NULL;
	case SEGMENT:
	case LINEAR:
		file->segmented = p[3] == SEGMENT;
		file->base = u128_get_be(p + HEAD, 2).lo << (file->segmented ? 4 : 16);
		return NULL;
	case END:
		/* Its address field is the start address of an 8-bit file. */
		file->end = *record;
		file->complete = true;
		return NULL;
	default:
		return record_keep(&file->start, record, "start address");
	}
}

static void put(FILE *out, enum type type, u64 address, const u8 *data, size_t len)
{
	struct record record;

	record.type = 0;
	record.len = HEAD + len + 1;
	memcpy(record.bytes, (u8[]){ len, address >> 8, address, type }, HEAD);
	memcpy(record.bytes + HEAD, data, len);
	record_write(out, ':', &record, 0);
}

/* @upper is the top half of the address, as last written. */
struct writer {
	FILE *out;
	u64 upper;
};

static void put_row(void *context, struct range row, const u8 *data)
{
	struct writer *w = context;

	if (row.offset >> 16 != w->upper) {
		w->upper = row.offset >> 16;
		put(w->out, LINEAR, 0, (u8[]){ w->upper >> 8, w->upper }, 2);
	}
	put(w->out, DATA, row.offset, data, row.length);
}

static void write_ihex(const struct file *file, FILE *out)
{
	write_rows(&file->image, put_row, &(struct writer){ out });
	record_write(out, ':', &file->start, 0);
	record_write(out, ':', &file->end, 0);
}

const struct format ihex_format = {
	.title = "Intel HEX",
	.mark = ':',
	.take = take,
	.holds = records_hold,
	.write = write_ihex,
};
