// SPDX-License-Identifier: GPL-2.0
/* From --range and --at, with their symbols and defaults, to addresses. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "common/report.h"
#include "plan.h"

/* More fill than the flash of most microcontrollers is probably the span up to RAM or to fuses. */
#define HUGE_FILL	(16 << 20)
/* A table of more CRCs than this is a slip in --block. */
#define MOST_BLOCKS	(1 << 24)

static bool is_end(const char *at)
{
	return at && !strcmp(at, "end");
}

static bool is_name(const char *text)
{
	return isalpha((u8)*text) || (*text && strchr("_.$", *text));
}

/* A number, a symbol or a section, perhaps plus a number. Only the last two have a size. */
static struct range resolve(const char *option, const char *text, const struct file *file)
{
	char *name = xstrndup(text, strcspn(text, "+")), *error;
	const char *more = text + strlen(name);
	unsigned int unit = file->image.unit;
	struct range place = { };

	if (!is_name(name)) {
		place.offset = address_option(option, name, unit);
	} else if (!file->format->find) {
		usage_error("%s: \"%s\" is not an address (example: 0x08000000), and %s has no symbols",
			    option, name, file->format->title);
	} else {
		error = file->format->find(file, name, &place);
		if (error)
			fatal("%s: %s: %s", option, file->image.path, error);
	}
	if (*more)
		place = (struct range){ place.offset + address_option(option, more + 1, unit) };
	if (place.offset > INT64_MAX)
		fatal("%s: \"%s\" is past the last address", option, text);
	free(name);
	return place;
}

/* The end of "FIRST-LAST" or "FIRST-LAST-NUMBER". A section as LAST is taken in whole. */
static u64 resolve_end(const char *text, const struct file *file)
{
	char *name = xstrndup(text, strcspn(text, "-"));
	const char *less = text + strlen(name);
	struct range last = resolve("--range", name, file);
	u64 end = *name == '.' && last.length ? range_end(last) : last.offset + file->image.unit;

	free(name);
	return *less ? end - MIN(end, address_option("--range", less + 1, file->image.unit)) : end;
}

/* The length is TO_THE_END for "ADDRESS:". */
static struct range resolve_range(const char *text, const struct file *file)
{
	char *first = xstrndup(text, strcspn(text, ":-")), *error;
	const char *rest = text + strlen(first);
	struct range range = resolve("--range", first, file);

	if (*rest == '-') {
		u64 end = resolve_end(rest + 1, file);

		if (end <= range.offset)
			usage_error("--range: \"%s\" ends before it starts", text);
		range.length = end - range.offset;
	} else if (*rest == ':') {
		range.length = rest[1] ? resolve("--range", rest + 1, file).offset : TO_THE_END;
	} else if (!range.length) {
		usage_error("--range: \"%s\" is not ADDRESS:LENGTH or FIRST-LAST (example: 0x8000000-0x800fffb)",
			    text);
	}
	if (!range.length)
		usage_error("--range: \"%s\" is empty", text);
	error = range_check(&range);
	refuse_option("--range", error);
	free(first);
	return range;
}

u64 trailing_padding(const struct options *opt, const struct file *file)
{
	u64 end = range_end(image_extent(&file->image)), count = 0;
	u8 last, byte, fill;

	if (!file->format->page || !file->image.count)
		return 0;
	image_get(&file->image, (struct range){ end - 1, 1 }, &last);
	for (; count + 1 < MIN(file->format->page, end); count++) {
		struct range place = { end - 1 - count, 1 };

		image_get(&file->image, place, &byte);
		fill_bytes(&opt->fill, place, &fill);
		if (!(opt->fill.len && byte == fill) && (byte != last || (last && last != 0xff)))
			break;
	}
	return count;
}

/* The default range. It is the same before stamping and after, whatever the field holds. */
static struct range whole_image(const struct options *opt, const struct file *file,
				const struct plan *plan)
{
	struct range field = plan->field, span = image_extent(&file->image);
	u64 end;

	/* What only completes the last page, after the CRC, is no data. */
	if (field.length && range_end(field) < range_end(span) &&
	    range_end(span) - range_end(field) <= trailing_padding(opt, file))
		field.length = range_end(span) - field.offset;
	span = image_span(&file->image, field);
	end = range_end(span);
	if (!span.length)
		fatal("%s: there is no data to sum", opt->path);
	/* A raw file has no gaps, so it will reach the field. */
	if ((file->format->dense || plan->output->dense) && field.length)
		end = MAX(end, field.offset);
	if (opt->inside == REPLACED) {
		span.offset = MIN(span.offset, field.offset);
		end = MAX(end, range_end(plan->field));
	}
	return (struct range){ span.offset, end - span.offset };
}

static u64 count_crcs(const struct options *opt, const struct plan *plan)
{
	u64 count = 0;

	if (!opt->block)
		return 1;
	for (size_t i = 0; i < plan->count; i++)
		count += (plan->ranges[i].length - 1) / opt->block + 1;
	if (count > MOST_BLOCKS)
		fatal("--block: that makes %llu blocks, and the limit is %d", count, MOST_BLOCKS);
	return count;
}

/* Where "--at end" is: after the data and the ranges, or for verify in the image's last bytes */
static u64 place_at_end(const struct options *opt, const struct file *file, const struct plan *plan,
			u64 slack)
{
	u64 size = crcx_digest_size(&opt->model), crcs = 1, closed = 0;
	struct range span = image_extent(&file->image);
	u64 end = range_end(span) - slack, open_from = plan->count ? UINT64_MAX : span.offset;

	if (!span.length)
		fatal("%s: there is no data to sum", opt->path);
	for (const struct range *r = plan->ranges; r < plan->ranges + plan->count; r++) {
		if (r->length == TO_THE_END)
			open_from = r->offset;
		else if (opt->command != VERIFY)
			end = MAX(end, range_end(*r));
		else if (opt->block)
			closed += howmany(r->length, opt->block);
	}
	if (opt->command != VERIFY)
		return roundup(end, opt->unit);
	/*
	 * Each block of a range that goes on to the table takes its own size and that of its CRC.
	 */
	if (opt->block)
		crcs = closed + (open_from + closed * size < end ?
				 howmany(end - closed * size - open_from, opt->block + size) : 0);
	if (end - span.offset <= crcs * size || end < span.offset)
		fatal("%s: the image is no longer than its CRC", opt->path);
	return end - crcs * size;
}

static void refuse_overlaps(const struct plan *plan, const struct image *image)
{
	for (const struct range *r = plan->ranges; r < plan->ranges + plan->count; r++)
		for (const struct range *other = plan->ranges; other < r; other++)
			if (other->offset < range_end(*r) && r->offset < range_end(*other))
				fatal("--range: 0x%llx would be summed twice",
				      image_address(image, MAX(r->offset, other->offset)));
}

/* Give the default range, and any that goes to the end, their lengths. */
static void close_ranges(const struct options *opt, const struct file *file, struct plan *plan)
{
	/* The place of a symbol, of the end or of a table says by itself where the data stops. */
	bool up_to_field = opt->at && (is_name(opt->at) || opt->block);
	u64 first = image_extent(&file->image).offset;

	if (!plan->count && up_to_field && plan->field.offset <= first)
		fatal("--at: no data comes before 0x%llx (try: --range)",
		      image_address(&file->image, plan->field.offset));
	plan->guessed = !plan->count && !up_to_field;
	if (plan->guessed)
		append(plan->ranges, plan->count, whole_image(opt, file, plan));
	else if (!plan->count)
		append(plan->ranges, plan->count, (struct range){ first, TO_THE_END });
	for (struct range *r = plan->ranges; r < plan->ranges + plan->count; r++) {
		u64 end = plan->field.offset;

		if (r->length != TO_THE_END)
			continue;
		if (!up_to_field || end <= r->offset)
			end = range_end(whole_image(opt, file, plan));
		if (end <= r->offset)
			fatal("--range: the image ends before 0x%llx",
			      image_address(&file->image, r->offset));
		r->length = end - r->offset;
	}
}

struct plan plan_make(const struct options *opt, const struct file *file, u64 slack)
{
	struct plan plan = { .output = opt->output_format ?: file->format };
	u64 size = crcx_digest_size(&opt->model), reserved = 0;

	for (size_t i = 0; i < opt->range_count; i++)
		append(plan.ranges, plan.count, resolve_range(opt->ranges[i], file));
	if (is_end(opt->at)) {
		plan.field = (struct range){ place_at_end(opt, file, &plan, slack), size };
	} else if (opt->at) {
		plan.field = resolve("--at", opt->at, file);
		reserved = plan.field.length;
		plan.field.length = size;
	}
	close_ranges(opt, file, &plan);
	refuse_overlaps(&plan, &file->image);
	plan.crcs = count_crcs(opt, &plan);
	plan.field.length *= plan.crcs;
	if (reserved && reserved < plan.field.length)
		fatal("--at: %s has %llu bytes, and %llu are needed", opt->at, reserved,
		      plan.field.length);
	return plan;
}

void plan_free(struct plan *plan)
{
	free(plan->ranges);
}

/* Is the length of "ADDRESS:LENGTH" more likely an end address? */
static bool looks_like_an_end(struct range r, const char *text, const struct plan *plan,
			      const struct image *image)
{
	if (!strchr(text, ':') || !strchr(text, ':')[1] || r.length <= r.offset || !r.offset ||
	    range_end(r) <= range_end(image_extent(image)))
		return false;
	/* Flash often starts far above its own size. */
	return r.length - r.offset <= r.offset / 4 ||
	       (plan->field.length && plan->field.offset - r.length <= image->unit);
}

static void warn_of_range(const struct plan *plan, size_t i, const struct options *opt,
			  const struct image *image)
{
	struct range r = plan->ranges[i];
	u64 gaps = image_count_gaps(image, r);

	if (i < opt->range_count && looks_like_an_end(r, opt->ranges[i], plan, image))
		report("warning: --range %s: what follows the colon is a length, but looks like an end address (try: FIRST-LAST, as in --range 0x%llx-0x%llx)",
		       opt->ranges[i], image_address(image, r.offset),
		       image_address(image, r.length) - (image_address(image, r.length) % 2 == 0));
	else if (opt->fill.len && gaps > HUGE_FILL)
		report("warning: %llu MiB of the range from 0x%llx are fill (if the image also has RAM or option bytes, try: --range FIRST-LAST)",
		       gaps >> 20, image_address(image, r.offset));
}

void plan_warn(const struct plan *plan, const struct options *opt, const struct file *file)
{
	const struct image *image = &file->image;
	u64 end = range_end(*plan->ranges);
	bool has_data = false;

	for (size_t i = 0; i < plan->count; i++) {
		warn_of_range(plan, i, opt, image);
		has_data |= image_gap(image, plan->ranges[i]).length < plan->ranges[i].length;
	}
	if (!has_data)
		report("warning: %s has no data in the range%s", opt->path,
		       file->format->dense && !opt->based ? " (try: --base)" : "");
	if (plan->guessed && plan->field.length && end < plan->field.offset)
		report("warning: 0x%llx to 0x%llx is not covered (try: --range 0x%llx-0x%llx%s)",
		       image_address(image, end), image_address(image, plan->field.offset - 1),
		       image_address(image, plan->ranges->offset),
		       image_address(image, plan->field.offset - 1), opt->fill.len ? "" : " --fill ff");
}
