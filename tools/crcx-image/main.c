// SPDX-License-Identifier: GPL-2.0
/* crcx-image: sum, stamp and verify firmware images. */
#include <stdlib.h>

#include "common/digits.h"
#include "common/io.h"
#include "common/report.h"
#include "common/text.h"
#include "load.h"
#include "stamp.h"

static void load(struct file *file, const struct options *opt)
{
	int fd = must_be_seekable(must_open(opt->path), opt->path);
	char *error;

	*file = (struct file){
		.format = opt->format,
		.image = { .path = opt->path, .fill = opt->fill, .unit = opt->unit },
		.base = opt->base,
		.family = opt->family,
		.has_family = opt->has_family,
	};
	error = file_read(file, fd, opt->command != STAMP);
	if (error && file->image.line)
		fatal("%s:%llu: %s", opt->path, file->image.line, error);
	if (error)
		fatal("%s: %s", opt->path, error);
	if (opt->based && !file->format->dense)
		usage_error("--base: %s is %s, which has its own addresses", opt->path,
			    file->format->title);
	if (file->warning)
		report("warning: %s: %s", opt->path, file->warning);
}

/* As in crcx-af, a line with an escaped name starts with a backslash. */
static void print_line(const char *before, const char *path, const char *after)
{
	char *name = text_escape(path, ESCAPE_LINES | ESCAPE_CONTROLS);

	printf("%s%s%s%s\n", strcmp(name, path) ? "\\" : "", before, name, after);
	free(name);
}

#define BLOCK_TEXT_SIZE 48

/* With --block, the addresses of a block as they follow a file's name; and else "" */
static char *block_text(char text[BLOCK_TEXT_SIZE], const struct options *opt, struct range block)
{
	*text = 0;
	if (opt->block)
		sprintf(text, " 0x%llx-0x%llx", block.offset / opt->unit,
			(range_end(block) - 1) / opt->unit);
	return text;
}

static void print_sums(const struct options *opt, const struct sum *sums, u64 count,
		       const char *path)
{
	char digest[DIGITS_SIZE + 2], block[BLOCK_TEXT_SIZE];

	for (const struct sum *sum = sums; sum < sums + count; sum++)
		print_line(strcat(format_digest(digest, &opt->model, sum->value, DIGITS_HEX), "  "),
			   path, block_text(block, opt, sum->block));
}

/* Is @sum what is stored at @place? If not and @loudly, print its line. */
static bool is_stored(const struct options *opt, const struct image *image, const struct sum *sum,
		      struct range place, bool loudly)
{
	char found[DIGITS_SIZE], computed[DIGITS_SIZE], block[BLOCK_TEXT_SIZE], *why;
	bool absent = image_gap(image, place).length;
	u8 bytes[CRCX_MAX_DIGEST];
	struct crcx_u128 raw, stored;

	image_get(image, place, bytes);
	raw = u128_get_be(bytes, place.length);
	stored = stored_order(&opt->model, raw, opt->little);
	if (!loudly || (!absent && u128_equal(stored, sum->value)))
		return !absent && u128_equal(stored, sum->value);

	block_text(block, opt, sum->block);
	if (absent)
		why = xasprintf("%s: FAILED, no CRC is stored at 0x%llx", block,
				image_address(image, place.offset));
	else
		why = xasprintf("%s: FAILED, stored %s, computed %s", block,
				crcx_format_hex(found, stored, 8 * place.length),
				crcx_format_hex(computed, sum->value, 8 * place.length));
	if (!absent && u128_equal(stored_order(&opt->model, raw, !opt->little), sum->value))
		report("hint: the CRC is stored the other way round (try: --byte-order %s)",
		       opt->little ? "big" : "little");
	print_line("", opt->path, why);
	free(why);
	return false;
}

static bool all_are_stored(const struct options *opt, const struct plan *plan,
			   const struct image *image, bool loudly)
{
	struct range place = { plan->field.offset, crcx_digest_size(&opt->model) };
	struct sum *sums = sum_image(opt, plan, image);
	bool good = true;

	for (u64 i = 0; i < plan->crcs; i++, place.offset += place.length)
		good &= is_stored(opt, image, &sums[i], place, loudly);
	free(sums);
	return good;
}

/*
 * In a format of whole pages, padding follows a CRC that was stamped at the end. The CRC's own last
 * bytes may look like that padding, so try each length that it can have.
 */
static u64 padding_after_crc(const struct options *opt, const struct file *file)
{
	u64 most = strcmp(opt->at, "end") ? 0 : trailing_padding(opt, file);
	u64 likeliest = most - most % opt->word;

	for (u64 slack = likeliest; most && slack <= most && most - slack <= CRCX_MAX_DIGEST;
	     slack -= opt->word) {
		struct plan plan = plan_make(opt, file, slack);
		bool good = all_are_stored(opt, &plan, &file->image, false);

		plan_free(&plan);
		if (good)
			return slack;
	}
	return likeliest;
}

int main(int argc, char **argv)
{
	static struct options opt;
	static struct file file;
	int status = EXIT_SUCCESS;
	struct sum *sums;
	struct plan plan;

	/* Status 1 is a verdict on the image, so no other failure may give it. */
	fatal_status = EXIT_USAGE;
	guard_standard_files();
	options_parse(&opt, argc, argv);
	load(&file, &opt);
	plan = plan_make(&opt, &file, opt.command == VERIFY ? padding_after_crc(&opt, &file) : 0);
	plan_warn(&plan, &opt, &file);

	if (opt.command != VERIFY) {
		sums = sum_image(&opt, &plan, &file.image);
		if (opt.command == SUM || stamp(&opt, &plan, &file, sums))
			print_sums(&opt, sums, plan.crcs,
				   opt.command == SUM ? opt.path : opt.output);
		free(sums);
	} else if (all_are_stored(&opt, &plan, &file.image, true)) {
		print_line("", opt.path, ": OK");
	} else {
		status = EXIT_FAILURE;
	}
	plan_free(&plan);
	return finish_stdout(status);
}
