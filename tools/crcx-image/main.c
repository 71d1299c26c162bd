// SPDX-License-Identifier: GPL-2.0
/* crcx-image: sum, stamp and verify firmware images. */
#include <stdlib.h>

#include "common/digits.h"
#include "common/io.h"
#include "common/report.h"
#include "common/text.h"
#include "common/replace.h"
#include "sum.h"

#define FIELD_SIZE (CRCX_MAX_WIDTH / 8)

static void load(struct file *file, const struct options *opt)
{
	int fd = must_be_seekable(must_open(opt->path), opt->path);
	char *error;

	*file = (struct file){ opt->format, .base = opt->base, .image.fill = opt->fill };
	error = file_read(file, fd, opt->path);
	close_input(fd);
	if (error && file->image.line)
		fatal("%s:%llu: %s", opt->path, file->image.line, error);
	if (error)
		fatal("%s: %s", opt->path, error);
	if (opt->based && file->format != &raw_format)
		usage_error("--base: %s is %s, which has its own addresses", opt->path,
			    file->format->title);
}

/* The number that the field holds, in one byte order */
static struct crcx_u128 ordered(const struct options *opt, struct crcx_u128 value, bool little)
{
	return little ? u128_shr(u128_swab(value), 8 * (FIELD_SIZE - opt->field.length)) : value;
}

static struct crcx_u128 stored(const struct options *opt, const struct image *image, bool little)
{
	u8 bytes[FIELD_SIZE];

	image_get(image, opt->field, bytes);
	return ordered(opt, u128_get_be(bytes, opt->field.length), little);
}

/* As in crcx-af, a line with an escaped name starts with a backslash. */
static void print_line(const char *before, const char *path, const char *after)
{
	char *name = text_escape(path, ESCAPE_LINES | ESCAPE_CONTROLS);

	printf("%s%s%s%s\n", strcmp(name, path) ? "\\" : "", before, name, after);
	free(name);
}

static void print_sum(const struct options *opt, struct crcx_u128 value, const char *path)
{
	char text[DIGITS_SIZE + 2];

	print_line(strcat(format_digest(text, &opt->model, value, DIGITS_HEX), "  "), path, "");
}

static int verify(const struct options *opt, const struct image *image, struct crcx_u128 value)
{
	char found[DIGITS_SIZE], computed[DIGITS_SIZE], *why;
	bool absent = image_gap(image, opt->field).length;
	unsigned int bits = 8 * opt->field.length;

	if (!absent && u128_equal(stored(opt, image, opt->little), value)) {
		print_line("", opt->path, ": OK");
		return EXIT_SUCCESS;
	}
	if (absent) {
		why = xasprintf(": FAILED, no CRC is stored at 0x%llx", opt->field.offset);
	} else {
		why = xasprintf(": FAILED, stored %s, computed %s",
				crcx_format_hex(found, stored(opt, image, opt->little), bits),
				crcx_format_hex(computed, value, bits));
		if (u128_equal(stored(opt, image, !opt->little), value))
			report("hint: the CRC is stored the other way round (try: --byte-order %s)",
			       opt->little ? "big" : "little");
	}
	print_line("", opt->path, why);
	free(why);
	return EXIT_FAILURE;
}

/* The whole image leaves out a field at its edge. If that is not blank, it may be code. */
static void spare_data(const struct options *opt, const struct image *image, const u8 *crc)
{
	bool zeros = true, ones = true, same = true;
	u8 byte;

	for (u64 i = 0; i < opt->field.length; i++) {
		struct range place = { opt->field.offset + i, 1 };

		if (image_gap(image, place).length)
			continue;
		image_get(image, place, &byte);
		zeros &= !byte;
		ones &= byte == 0xff;
		same &= byte == crc[i];
	}
	if (!zeros && !ones && !same)
		fatal("--at: 0x%llx is inside the image, and holds other data (try: %s)",
		      opt->field.offset, "--range, or --inside skip to replace it");
}

/* Put the fill into the copy, so that the flash holds what was summed. */
static void fill_gaps(const struct options *opt, struct file *file)
{
	struct image *image = &file->image;
	struct range gap;

	for (size_t i = 0; i < opt->range_count; i++) {
		gap = image_gap(image, opt->ranges[i]);
		if (file->format->holds(file, opt->ranges[i]))
			image_fill(image, opt->ranges[i]);
		else if (gap.length)
			report("warning: %s cannot hold the fill from 0x%llx; the flash must read %02x in gaps",
			       file->format->title, gap.offset, opt->fill);
	}
	if (file->format != &raw_format)
		return;
	gap = (struct range){ file->base,
			      range_end(image_span(image, (struct range){ })) - file->base };
	if (!opt->filled && image_gap(image, gap).length)
		fatal("--at: there would be a gap before 0x%llx (try: --fill ff, or --base)",
		      opt->field.offset);
	image_fill(image, gap);
}

static void stamp(const struct options *opt, struct file *file, struct crcx_u128 value, bool whole)
{
	u8 crc[FIELD_SIZE];
	FILE *out;

	if (!file->format->holds(file, opt->field))
		fatal("--at: %s is %s, and has no room for the CRC at 0x%llx%s", opt->path,
		      file->format->title, opt->field.offset,
		      file->format == &elf_format ? " (try: reserve it in the linker script)" : "");
	u128_put_be(ordered(opt, value, opt->little), crc, opt->field.length);
	if (whole && opt->inside == REFUSED)
		spare_data(opt, &file->image, crc);
	image_put(&file->image, opt->field, crc);
	fill_gaps(opt, file);

	out = replace_begin(opt->output);
	file->format->write(file, out);
	replace_finish(out, opt->output);
	if (out != stdout && strcmp(opt->output, "/dev/stdout"))
		print_sum(opt, value, opt->output);
}

int main(int argc, char **argv)
{
	static struct options opt;
	static struct file file;
	struct crcx_u128 value;
	bool whole;

	/* Status 1 is a verdict on the image, so no other failure may give it. */
	fatal_status = EXIT_USAGE;
	guard_standard_files();
	options_parse(&opt, argc, argv);
	load(&file, &opt);
	whole = !opt.range_count;
	resolve_ranges(&opt, &file);
	value = sum_ranges(&opt, &file.image);

	if (opt.command == VERIFY)
		return finish_stdout(verify(&opt, &file.image, value));
	if (opt.command == STAMP)
		stamp(&opt, &file, value, whole);
	else
		print_sum(&opt, value, opt.path);
	return finish_stdout(EXIT_SUCCESS);
}
