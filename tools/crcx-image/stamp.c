// SPDX-License-Identifier: GPL-2.0
/* The copy gets the CRCs and the fill, so that the flash holds what was summed. */
#include <stdlib.h>
#include <string.h>

#include "common/replace.h"
#include "common/report.h"
#include "core/catalogue.h"
#include "load.h"
#include "stamp.h"

/* A raw copy that is mostly gaps, and this long, probably reaches from the flash to RAM. */
#define HUGE_COPY (16 << 20)

struct crcx_u128 stored_order(const struct crcx_model *m, struct crcx_u128 value, bool little)
{
	return little ? u128_shr(u128_swab(value), 128 - 8 * crcx_digest_size(m)) : value;
}

/*
 * The default range leaves out a field at the image's edge. If that is not blank, it may be code.
 */
static void refuse_to_overwrite(const struct image *image, struct range field, const u8 *crc)
{
	bool zeros = true, ones = true, same = true;
	u8 byte;

	for (u64 i = 0; i < field.length; i++) {
		struct range place = { field.offset + i, 1 };

		if (image_gap(image, place).length)
			continue;
		image_get(image, place, &byte);
		zeros &= !byte;
		ones &= byte == 0xff;
		same &= byte == crc[i];
	}
	if (!zeros && !ones && !same)
		fatal("--at: 0x%llx is inside the image, and holds other data (try: --range, or --inside skip to replace it)",
		      image_address(image, field.offset));
}

/* A programmer that loads whole ELF segments writes their padding too, so that must be the fill. */
static void fill_padding(struct file *file, struct range range)
{
	struct image *image = &file->image;

	for (const struct piece *p = file->padding; p < file->padding + file->padding_count; p++) {
		u64 from = MAX(p->address, range.offset), to = MIN(piece_end(p), range_end(range));

		while (from < to) {
			struct range gap = image_gap(image, (struct range){ from, to - from });
			u64 at = p->at + (gap.offset - p->address);

			if (!gap.length)
				break;
			fill_bytes(&image->fill, gap, image->store + at);
			image_place(image, gap.offset, at, gap.length);
			free(image_settle(image));
			from = range_end(gap);
		}
	}
}

static void fill_range(const struct plan *plan, struct file *file, struct range range)
{
	struct image *image = &file->image;
	char pattern[2 * LONGEST_FILL + 1] = "";
	struct range gap;

	if (image->fill.len)
		fill_padding(file, range);
	gap = image_gap(image, range);
	if (plan->output->holds(file, range)) {
		image_fill(image, range);
		return;
	}
	for (unsigned int i = 0; i < image->fill.len; i++)
		sprintf(pattern + 2 * i, "%02x", image->fill.bytes[i]);
	if (gap.length)
		report("warning: %s cannot hold the fill from 0x%llx; the flash must read %s in gaps",
		       plan->output->title, image_address(image, gap.offset), pattern);
}

/* A raw copy has no gaps. */
static void fill_all(const struct plan *plan, struct file *file)
{
	struct image *image = &file->image;
	struct range all = image_extent(image), gap;

	if (file->format->dense)
		all = (struct range){ file->base, range_end(all) - file->base };
	gap = image_gap(image, all);
	if (gap.length && !image->fill.len && file->format->dense)
		fatal("--at: there would be a gap before 0x%llx (try: --fill ff, or --base)",
		      image_address(image, plan->field.offset));
	if (gap.length && !image->fill.len)
		fatal("--output-format: a raw binary cannot have the gap at 0x%llx (try: --fill ff)",
		      image_address(image, gap.offset));
	if (image_count_gaps(image, all) > HUGE_COPY)
		report("warning: the raw copy has %llu MiB of fill from 0x%llx on (try: --output-format ihex)",
		       image_count_gaps(image, all) >> 20, image_address(image, gap.offset));
	image_fill(image, all);
}

static void warn_of_output(const struct options *opt, const struct plan *plan,
			   const struct file *file)
{
	const char *dot = strrchr(basename(opt->output), '.');
	u64 first = image_extent(&file->image).offset, page = plan->output->page;

	for (size_t i = 0; dot && formats[i]; i++)
		if (formats[i] != plan->output && crcx_name_in(dot + 1, formats[i]->extensions))
			report("warning: %s is written as %s, although its name promises %s%s%s%s",
			       opt->output, plan->output->title, formats[i]->title,
			       formats[i]->no_room ? "" : " (try: --output-format ",
			       formats[i]->no_room ? "" : formats[i]->name, formats[i]->no_room ? "" : ")");
	if (!page || plan->output == file->format)
		return;
	if (!file->has_family)
		report("warning: most boot loaders ignore a UF2 file with no family (try: --family ID)");
	if (first % page && !opt->range_count)
		report("warning: the copy starts with padding up to 0x%llx, so verify will need --range",
		       image_address(&file->image, first));
}

bool stamp(const struct options *opt, const struct plan *plan, struct file *file,
	   const struct sum *sums)
{
	const struct format *format = plan->output;
	size_t size = crcx_digest_size(&opt->model);
	struct image *image = &file->image;
	u8 *table;
	FILE *out;

	if (format->no_room && format != file->format)
		usage_error("--output-format: only a linker can make %s", format->title);
	if (!format->holds(file, plan->field))
		fatal("--at: %s is %s, and has no room for the CRC at 0x%llx%s%s%s", opt->output,
		      format->title, image_address(image, plan->field.offset),
		      format->no_room ? " (try: " : "", format->no_room ?: "", format->no_room ? ")" : "");
	if (format != file->format && !format->holds(file, image_extent(image)))
		fatal("--output-format: %s cannot hold addresses of over 32 bits", format->title);

	table = xcalloc(plan->crcs, size);
	for (u64 i = 0; i < plan->crcs; i++)
		u128_put_be(stored_order(&opt->model, sums[i].value, opt->little), table + i * size,
			    size);
	if (plan->guessed && opt->inside == REFUSED)
		refuse_to_overwrite(image, plan->field, table);
	image_put(image, plan->field, table);
	free(table);
	for (size_t i = 0; i < plan->count; i++)
		fill_range(plan, file, plan->ranges[i]);
	if (format->dense)
		fill_all(plan, file);
	warn_of_output(opt, plan, file);

	out = replace_begin(opt->output);
	format->write(file, out);
	replace_finish(out, opt->output);
	return out != stdout;
}
