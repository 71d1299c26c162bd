// SPDX-License-Identifier: GPL-2.0
#include "common/models.h"
#include "common/report.h"
#include "sum.h"

#define BUFFER_SIZE 65536

/**
 * struct summer - a running CRC
 * @opt: the model and the word size
 * @crc: its handle
 * @value: of all but the bytes in @buffer
 * @len: of those
 * @buffer: where words are gathered and turned around
 */
struct summer {
	const struct options *opt;
	struct crcx_crc *crc;
	struct crcx_u128 value;
	size_t len;
	u8 buffer[BUFFER_SIZE];
};

static void flush(struct summer *s)
{
	unsigned int word = s->opt->word;

	for (size_t at = 0; word > 1 && at < s->len; at += word) {
		for (u8 *low = s->buffer + at, *high = low + word - 1; low < high; low++, high--) {
			u8 byte = *low;

			*low = *high;
			*high = byte;
		}
	}
	s->value = extend_crc(s->crc, s->value, s->buffer, s->len);
	s->len = 0;
}

/* Add @count full buffers of @byte, by doubling. */
static void repeat_buffer(struct summer *s, u8 byte, u64 count)
{
	const struct crcx_model *m = &s->opt->model;
	struct crcx_u128 run;

	run = extend_crc(s->crc, crcx_empty(m), memset(s->buffer, byte, BUFFER_SIZE), BUFFER_SIZE);
	for (u64 len = BUFFER_SIZE; count; count /= 2, len *= 2) {
		if (count & 1)
			s->value = crcx_combine(m, s->value, run, len);
		run = crcx_combine(m, run, run, len);
	}
}

/* Add @len bytes of @data, or without that, of @byte. */
static void feed(struct summer *s, const u8 *data, u8 byte, u64 len)
{
	while (len) {
		size_t part = MIN(len, BUFFER_SIZE - s->len);

		if (!data && !s->len && len > 64 * BUFFER_SIZE) {
			repeat_buffer(s, byte, len / BUFFER_SIZE);
			len %= BUFFER_SIZE;
			continue;
		}
		if (data) {
			memcpy(s->buffer + s->len, data, part);
			data += part;
		} else {
			memset(s->buffer + s->len, byte, part);
		}
		len -= part;
		s->len += part;
		if (s->len == BUFFER_SIZE)
			flush(s);
	}
}

static void feed_range(struct summer *s, const struct image *image, struct range rest)
{
	bool gap;

	while (rest.length) {
		struct piece part = image_take(image, &rest, &gap);

		if (gap && !s->opt->filled)
			fatal("%s: a gap of %llu bytes at 0x%llx (try: --fill ff, or --range)",
			      s->opt->path, part.len, part.address);
		feed(s, gap ? NULL : image->store + part.at, s->opt->fill, part.len);
	}
}

void split_range(struct range range, struct range field, struct range parts[3])
{
	u64 end = range_end(range);
	u64 from = MIN(MAX(field.offset, range.offset), end);
	u64 to = MIN(MAX(range_end(field), range.offset), end);

	parts[0] = (struct range){ range.offset, from - range.offset };
	parts[1] = (struct range){ from, to - from };
	parts[2] = (struct range){ to, end - to };
}

static void need_words(const struct options *opt, struct range range)
{
	if (range.length % opt->word)
		fatal("%s: the %llu bytes from 0x%llx are not whole words of %u (try: %s)",
		      opt->path, range.length, range.offset, opt->word, "--range with --fill");
}

struct crcx_u128 sum_ranges(const struct options *opt, const struct image *image)
{
	struct summer s = { opt, open_crc(&opt->model), crcx_empty(&opt->model) };
	struct range parts[3];

	for (size_t i = 0; i < opt->range_count; i++) {
		split_range(opt->ranges[i], opt->field, parts);
		if (parts[1].length && opt->inside == REFUSED)
			fatal("--at: 0x%llx is inside the summed range (try: %s)", parts[1].offset,
			      "--range, --inside skip or --inside ff");
		if (parts[1].length && opt->inside == SKIPPED) {
			need_words(opt, parts[0]);
			need_words(opt, parts[2]);
			parts[1].length = 0;
		} else {
			need_words(opt, opt->ranges[i]);
		}
		feed_range(&s, image, parts[0]);
		feed(&s, NULL, opt->stand_in, parts[1].length);
		feed_range(&s, image, parts[2]);
	}
	flush(&s);
	crcx_close(s.crc);
	return s.value;
}

/* It must be the same before stamping and after, so it does not depend on the field's data. */
static struct range whole_image(const struct options *opt, const struct file *file)
{
	struct range span = image_span(&file->image, opt->field);
	u64 end = range_end(span);

	if (!span.length)
		fatal("%s: there is no data to sum", opt->path);
	/* A raw file has no gaps, so it will reach the field. */
	if (file->format == &raw_format && opt->field.length)
		end = MAX(end, opt->field.offset);
	if (opt->inside == REPLACED) {
		span.offset = MIN(span.offset, opt->field.offset);
		end = MAX(end, range_end(opt->field));
	}
	return (struct range){ span.offset, end - span.offset };
}

static bool overlap(struct range a, struct range b)
{
	return a.offset < range_end(b) && b.offset < range_end(a);
}

void resolve_ranges(struct options *opt, const struct file *file)
{
	bool has_data = false;

	if (!opt->range_count)
		append(opt->ranges, opt->range_count, whole_image(opt, file));
	for (struct range *r = opt->ranges; r < opt->ranges + opt->range_count; r++) {
		if (r->length == TO_THE_END) {
			u64 end = range_end(whole_image(opt, file));

			if (end <= r->offset)
				fatal("--range: the image ends before 0x%llx", r->offset);
			r->length = end - r->offset;
		}
		for (const struct range *other = opt->ranges; other < r; other++)
			if (overlap(*other, *r))
				fatal("--range: 0x%llx would be summed twice",
				      MAX(r->offset, other->offset));
		has_data |= image_gap(&file->image, *r).length < r->length;
	}
	if (!has_data)
		report("warning: %s has no data in the range%s", opt->path,
		       file->format == &raw_format && !opt->based ? " (try: --base)" : "");
}
