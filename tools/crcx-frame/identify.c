// SPDX-License-Identifier: GPL-2.0
/* identify: which CRC do these frames carry? */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "algebra/recover.h"
#include "common/digits.h"
#include "common/io.h"
#include "common/lines.h"
#include "common/report.h"
#include "common/models.h"
#include "options.h"

static struct frames frames;

static void add_frame(struct message frame)
{
	if (!frame.len)
		usage_error("identify: a frame is empty");
	if (frames.count && frame.bits != frames.list->bits)
		usage_error("identify: some frames are bits and some are bytes");
	if (powerof2(frames.count))
		frames.list = xreallocarray(frames.list, 2 * frames.count, sizeof(frame));
	frames.list[frames.count++] = frame;
}

static char *add_line(char *line, const char *path, u64 number)
{
	struct message frame;
	char *error = message_from_hex(&frame, line);

	if (error || !frame.len)
		free(frame.data);
	else
		add_frame(frame);
	return error;
}

/* What can be hex is a frame. A file with such a name is ./NAME. */
static void add_operand(const char *operand)
{
	char *error = is_stdin(operand) ? NULL : add_line((char *)operand, NULL, 0);

	if (error && access(operand, F_OK))
		usage_error("%s: not a file, and not a frame: %s", operand, error);
	if ((error || is_stdin(operand)) && !lines_each(operand, add_line))
		exit(EXIT_USAGE);
	free(error);
}

static int by_length(const void *left, const void *right)
{
	const struct message *a = left, *b = right;

	return (a->len > b->len) - (a->len < b->len) ?: memcmp(a->data, b->data, a->len);
}

static void gather(const struct options *opt)
{
	size_t i, kept = 1;

	for (i = 0; i < opt->message_count; i++)
		add_frame(opt->messages[i]);
	for (i = 0; opt->operands[i]; i++)
		add_operand(opt->operands[i]);
	if (!i && !opt->message_count)
		add_operand("-");
	if (!frames.count)
		usage_error("identify: no frames (example: crcx-frame identify 033f5bec 54d9e4)");

	qsort(frames.list, frames.count, sizeof(*frames.list), by_length);
	for (i = 1; i < frames.count; i++) {
		if (by_length(&frames.list[i], &frames.list[kept - 1]))
			frames.list[kept++] = frames.list[i];
		else
			free(frames.list[i].data);
	}
	frames.count = kept;
}

/* Zeros fit every model with zero presets, so they are no evidence. */
static size_t telling_frames(void)
{
	size_t count = 0;

	for (const struct message *f = frames.list; f < frames.list + frames.count; f++)
		count += *f->data || memcmp(f->data, f->data + 1, f->len - 1);
	return count;
}

/* How many byte orders to try. One that only swaps another model's bytes is not tried at all. */
static int orders_of(const struct crcx_model *m)
{
	return m->byteswap ? 0 : byte_orders(m, frames.list->bits);
}

static void print_layout(const struct framing *f)
{
	if (orders_of(&f->model) > 1)
		printf(", %s byte first (--byte-order %s)", low_byte_first(f) ? "low" : "high",
		       byte_order_name(f));
	if (f->model.width % 8 && !frames.list->bits)
		printf(", padded (--pad)");
}

/* For random frames to fit any of the @tries of this width: 1 in 2^@bits each */
static void print_chance(unsigned int tries, double bits)
{
	double digits = bits * log10(2) - log10(tries);

	printf("; chance of an accident: ");
	if (digits < log10(2))
		puts("high");
	else if (digits < 6)
		printf("1 in %.0f\n", pow(10, digits));
	else
		printf("under 1 in 10^%.0f\n", floor(digits));
}

static bool try_catalogue(unsigned int width)
{
	unsigned int tries[CRCX_MAX_WIDTH + 1] = { };
	const struct crcx_entry *e;
	bool any = false;

	crcx_for_each_entry(e)
		tries[e->model.width] += orders_of(&e->model);
	/* The widest first, as they are the least likely to be accidents. */
	for (unsigned int w = width ?: CRCX_MAX_WIDTH; w >= MAX(width, 1); w--) {
		crcx_for_each_entry(e) {
			for (int i = 0; e->model.width == w && i < orders_of(&e->model); i++) {
				struct framing f = { e->model, i };

				if (!frames_fit(&f, &frames))
					continue;
				fputs(e->name, stdout);
				print_layout(&f);
				print_chance(tries[w], (double)w * telling_frames());
				any = true;
			}
		}
	}
	return any;
}

static const char *unit_name(void)
{
	return frames.list->bits ? "bit" : "byte";
}

/* The model's line stands alone, for --model. All else is a comment. */
static void print_solution(const struct solution *s)
{
	const struct crcx_model *m = &s->framing.model;
	struct crcx_u128 empty = crcx_empty(m);
	char text[CRCX_NOTATION_SIZE];

	fputs(crcx_notation(text, m, ' '), stdout);
	printf(" check=0x%s", crcx_format_hex(text, crcx_check_value(m), m->width));
	printf(" residue=0x%s\n", crcx_format_hex(text, frame_residue(m, empty, empty), m->width));

	printf("# fits all %zu frames", frames.count);
	print_layout(&s->framing);
	/* The polynomial and xorout use up a frame each, and init what was fixed of it. */
	print_chance(4, (double)m->width * (telling_frames() - 3.0) + s->free_bits);
	if (s->free_bits > s->equal_bits)
		printf("# init and xorout are not fixed: add a frame of %zu %ss, or any one %s %s\n",
		       frames.list->len + 1, unit_name(), unit_name(), "longer than another");
	else if (s->equal_bits)
		printf("# %u other choice%s of init and xorout would give the same CRCs\n",
		       (1U << s->equal_bits) - 1, s->equal_bits > 1 ? "s" : "");
}

static bool try_algebra(unsigned int width)
{
	struct solutions found;

	recover(&found, &frames, width);
	for (unsigned int i = 0; i < found.count && !found.too_many; i++)
		print_solution(&found.list[i]);
	if (found.too_many || found.count > 1)
		printf("# the polynomial is not fixed: add %s of %zu %ss with other data\n",
		       frames.count > 1 ? "a frame or two" : "two or three frames",
		       frames.list[frames.count - 1].len, unit_name());
	else if (!found.count)
		printf("no CRC of %u bits fits: a frame may be damaged, or hold %ss %s\n", width,
		       unit_name(), "that the CRC does not cover");
	return found.count && !found.too_many;
}

int run_identify(const struct options *opt)
{
	gather(opt);
	if (try_catalogue(opt->width))
		return EXIT_GOOD;
	if (opt->width)
		return try_algebra(opt->width) ? EXIT_GOOD : EXIT_BAD;
	puts("no model of the catalogue fits (try: --width N, to solve for any CRC of N bits)");
	return EXIT_BAD;
}
