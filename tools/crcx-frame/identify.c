// SPDX-License-Identifier: GPL-2.0
/* identify: which check do these frames carry, and where? */
#include <stdlib.h>
#include <unistd.h>

#include "commands.h"
#include "common/io.h"
#include "common/report.h"
#include "explain.h"

static void add_operand(struct capture *capture, const char *operand, enum paste_form form)
{
	bool is_file = is_stdin(operand) || !access(operand, F_OK);
	struct paste paste;
	char *error = paste_text(&paste, operand, form == PASTE_ANY ? PASTE_HEX : form);

	if (is_file && !error && paste.count && form != PASTE_ASCII)
		usage_error("%s: both a file and a frame (try: ./%s, or --hex)", operand, operand);
	if (!is_file && error)
		usage_error("%s: not a file, and not a frame: %s", operand, error);
	free(error);
	if (is_file) {
		paste_free(&paste);
		capture_read(capture, operand, form);
	} else {
		capture_take(capture, &paste);
	}
}

/* Rows of rtl_433 come as bytes where their length allows. Among others they are bits. */
static void unpack(struct message *frame)
{
	struct message bits = { xcalloc(frame->len, 8), 8 * frame->len, true };

	for (size_t i = 0; i < bits.len; i++)
		bits.data[i] = frame->data[i / 8] >> (7 - i % 8) & 1;
	free(frame->data);
	*frame = bits;
}

static void gather(struct capture *capture, const struct options *opt)
{
	size_t in_bits = 0;

	for (size_t i = 0; i < opt->message_count; i++) {
		struct message copy = opt->messages[i];

		if (!copy.len)
			usage_error("identify: a frame is empty");
		if (copy.bits != opt->messages->bits)
			usage_error("identify: some frames are bits and some are bytes");
		copy.data = memcpy(xcalloc(copy.len, 1), copy.data, copy.len);
		append(capture->frames, capture->count, copy);
	}
	for (char **operand = opt->operands; *operand; operand++)
		add_operand(capture, *operand, opt->form);
	if (!*opt->operands && !opt->message_count)
		capture_read(capture, "-", opt->form);
	if (!capture->count)
		usage_error("identify: no frames (example: crcx-frame identify 033f5bec 54d9e4)");

	for (size_t i = 0; i < capture->count; i++)
		in_bits += capture->frames[i].bits;
	if (in_bits && opt->framing.layout.ascii)
		usage_error("--ascii: only for frames of bytes");
	/* A few rows that are no whole bytes are damaged ones. */
	for (struct message *frame = capture->frames; frame < capture->frames + capture->count;
	     frame++) {
		if (2 * in_bits >= capture->count && !frame->bits)
			unpack(frame);
		if (2 * in_bits < capture->count && frame->bits && frame->len >= 8)
			message_pack(frame);
		frame->bits = 2 * in_bits >= capture->count;
	}
}

/* Equal frames stay in their order. */
static int by_content(const void *left, const void *right)
{
	const struct message *a = *(const struct message **)left,
			     *b = *(const struct message **)right;

	return message_compare(a, b) ?: (a > b) - (a < b);
}

/* The first of each frame, in the order captured. The array is to be freed. */
static struct frames distinct_frames(const struct capture *capture)
{
	const struct message **sorted = xcalloc(capture->count, sizeof(*sorted));
	struct message *list = xcalloc(capture->count, sizeof(*list));
	size_t count = 0;

	for (size_t i = 0; i < capture->count; i++)
		sorted[i] = &capture->frames[i];
	qsort(sorted, capture->count, sizeof(*sorted), by_content);
	for (size_t i = 0; i < capture->count; i++)
		if (!i || message_compare(sorted[i], sorted[i - 1]))
			list[sorted[i] - capture->frames] = *sorted[i];
	for (size_t i = 0; i < capture->count; i++)
		if (list[i].len)
			list[count++] = list[i];
	free(sorted);
	return (struct frames){ list, count };
}

int run_identify(const struct options *opt)
{
	struct capture capture = { };
	struct findings *found;
	struct frames frames;
	bool any_crc = false;

	gather(&capture, opt);
	frames = distinct_frames(&capture);
	found = search(&frames, opt->framing.layout.ascii, opt->width);
	explain(&(struct subject){ opt, &capture, frames.count, found });
	for (unsigned int i = 0; i < found->answers.count; i++)
		any_crc |= !found->answers.list[i].framing.sum &&
			   (!i || found->answers.list[i].asked_for);
	findings_free(found);
	free((void *)frames.list);
	capture_free(&capture);
	return any_crc ? EXIT_GOOD : EXIT_BAD;
}
