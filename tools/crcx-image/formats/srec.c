// SPDX-License-Identifier: GPL-2.0
/* Motorola S-records: a type, a count, an address of 2 to 4 bytes, data and a checksum. */
#include <string.h>

#include "common/memory.h"
#include "core/u128.h"
#include "records.h"

#define SUM 0xff

/* The bytes in the address of a record of @type, or 0 if there is no such type */
static unsigned int address_size(char type)
{
	static const u8 sizes[] = { 2, 2, 3, 4, 0, 2, 3, 4, 3, 2 };

	return type >= '0' && type <= '9' ? sizes[type - '0'] : 0;
}

static u64 address_of(const struct record *record)
{
	return u128_get_be(record->bytes + 1, address_size(record->type)).lo;
}

static char *take_data(struct file *file, const struct record *record, unsigned int size)
{
	size_t len = record->len - size - 2;

	if (address_of(record) + len > RECORDS_SPACE)
		return xasprintf("the data passes address 0xffffffff");
	image_add(&file->image, address_of(record), record->bytes + 1 + size, len);
	file->address_size = MAX(file->address_size, size);
	file->records++;
	file->complete = false;
	return NULL;
}

/* With no start address, srec_cat ends a file here. The count shows that nothing is missing. */
static char *take_count(struct file *file, u64 count, unsigned int size)
{
	if (count != file->records % BIT_ULL(8 * size))
		return xasprintf("the count is %llu, but %llu data records come before it", count,
				 file->records);
	file->counted = true;
	file->complete = true;
	return NULL;
}

static char *take(struct file *file, const struct record *record)
{
	unsigned int size = address_size(record->type);
	char *error = size ? record_check(record, 1, SUM) : xasprintf("unknown record type");

	if (error)
		return error;
	if (record->len < size + 2 || (record->type >= '5' && record->len > size + 2))
		return xasprintf("wrong length for a record of type S%c", record->type);

	switch (record->type) {
	case '0':
		if (!file->header.len)
			file->header = *record;
		return NULL;
	case '1' ... '3':
		return take_data(file, record, size);
	case '5' ... '6':
		return take_count(file, address_of(record), size);
	default:
		file->end = *record;
		file->complete = true;
		return NULL;
	}
}

static void put(FILE *out, char type, u64 address, const u8 *data, size_t len)
{
	unsigned int size = address_size(type);
	struct record record;

	record.type = type;
	record.len = size + len + 2;
	record.bytes[0] = record.len - 1;
	u128_put_be(u128_from(address), record.bytes + 1, size);
	memcpy(record.bytes + 1 + size, data, len);
	record_write(out, 'S', &record, SUM);
}

/* @size is that of an address, and @count the data records so far. */
struct writer {
	FILE *out;
	unsigned int size;
	u64 count;
};

static void put_row(void *context, struct range row, const u8 *data)
{
	struct writer *w = context;

	put(w->out, '1' + w->size - 2, row.offset, data, row.length);
	w->count++;
}

static void write_srec(const struct file *file, FILE *out)
{
	struct writer w = { out, MAX(MAX(file->address_size, address_size(file->end.type)), 2) };
	struct range span = image_span(&file->image, (struct range){ });
	const u8 none = 0;

	while (span.length && range_end(span) > BIT_ULL(8 * w.size))
		w.size++;
	record_write(out, 'S', &file->header, SUM);
	write_rows(&file->image, put_row, &w);
	if (file->counted)
		put(out, w.count >> 16 ? '6' : '5', w.count, &none, 0);
	if (file->end.len)
		put(out, '9' - (w.size - 2), address_of(&file->end), &none, 0);
}

const struct format srec_format = {
	.title = "an S-record file",
	.mark = 'S',
	.take = take,
	.holds = records_hold,
	.write = write_srec,
};
