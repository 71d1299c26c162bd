// SPDX-License-Identifier: GPL-2.0
/* Reading the input of identify, within its limits. */
#include <stdlib.h>
#include <unistd.h>

#include "common/io.h"
#include "common/report.h"
#include "gather.h"

struct gatherer {
	const struct options *opt;
	struct capture capture;
	size_t bytes, cut;
};

static void take_frame(void *context, struct captured frame)
{
	struct gatherer *g = context;

	if (!has_wanted_id(g->opt, &frame)) {
		free(frame.message.data);
		return;
	}
	if (!frame.message.len && !frame.cut_from)
		usage_error("identify: a frame is empty");
	if (frame.message.len > LONGEST_FRAME)
		usage_error("identify: a frame is longer than the limit of 1 MiB (for a file's CRC, try: crcx-af -a all)");
	g->bytes += frame.message.len;
	g->cut += frame.cut_from != 0;
	if (g->capture.count == MOST_FRAMES || g->bytes > MOST_BYTES)
		usage_error("identify: the capture passes the limit of a million frames or 256 MiB (a few dozen frames are enough, and verify takes any number)");
	capture_add(&g->capture, frame);
}

/* Among several files, a short one that happens to be printable is still a binary frame. */
static bool is_binary(const struct gatherer *g, const struct stream *s)
{
	const struct message *bytes = &s->start;
	struct capture text = { };
	bool readable;
	char *error;

	if (g->opt->binary || (g->opt->form == PASTE_ANY && !may_be_text(bytes)))
		return true;
	if (g->opt->form != PASTE_ANY || !s->ended || !bytes->len || !*g->opt->operands ||
	    !g->opt->operands[1])
		return false;
	error = capture_try(&text, bytes, s->path);
	readable = text.count || error || bytes->data[bytes->len - 1] == '\n';
	capture_free(&text);
	free(error);
	return !readable;
}

static void add_file(struct gatherer *g, const char *path)
{
	struct stream s = stream_open(path);
	char *error;

	stream_load(&s, LONGEST_FRAME + 1);
	if (!g->opt->binary && is_pcap(&s.start)) {
		error = read_pcap(&s, take_frame, g);
		if (error && !g->capture.count)
			fatal("%s", error);
		if (error)
			report("%s; the packets before that are used", error);
		free(error);
	} else if (is_binary(g, &s)) {
		take_frame(g, (struct captured){ message_copy(&s.start) });
	} else {
		read_text(&s, g->opt->form, take_frame, g);
	}
	stream_close(&s);
}

static void add_operand(struct gatherer *g, const char *operand)
{
	bool is_file = is_stdin(operand) || !access(operand, F_OK);
	enum paste_form form = g->opt->form;
	struct paste paste;
	char *error = paste_text(&paste, operand, form == PASTE_ANY ? PASTE_HEX : form);
	/* A name such as "dump_010203.bin" holds bytes, but was not pasted from a log. */
	bool is_frame = !error && paste.count && (paste.frames->bare || strchr(operand, ' '));

	if (is_file && is_frame && paste.frames->bare && form != PASTE_ASCII && !g->opt->binary)
		usage_error("%s: both a file and a frame (try: ./%s, or --hex)", operand, operand);
	if (!is_file && (error || (!is_frame && strpbrk(operand, "./") && !strchr(operand, '#') &&
				   operand[strspn(operand, "0123456789abcdefABCDEF.")])))
		usage_error("%s: not a file, and not a frame%s%s", operand, error ? ": " : "",
			    error ?: "");
	if (is_file)
		add_file(g, operand);
	else
		take_pasted(&paste, take_frame, g);
	paste_free(&paste);
	free(error);
}

static void unpack(struct message *frame)
{
	struct message bits = { xcalloc(frame->len, 8), 8 * frame->len, true };

	for (size_t i = 0; i < bits.len; i++)
		bits.data[i] = frame->data[i / 8] >> (7 - i % 8) & 1;
	free(frame->data);
	*frame = bits;
}

/*
 * rtl_433 gives a row as bytes where its length allows. So the majority decides the units: among
 * rows of bytes, the few that are not whole bytes are damaged ones.
 */
static void unify(struct capture *capture)
{
	size_t in_bits = 0, check_len = 0;

	for (size_t i = 0; i < capture->count; i++) {
		in_bits += capture->frames[i].message.bits;
		check_len = MAX(check_len, capture->frames[i].check_len);
	}
	for (size_t i = 0; i < capture->count; i++) {
		struct message *frame = &capture->frames[i].message;
		bool bits = 2 * in_bits >= capture->count;

		resize_check(&capture->frames[i], check_len);
		if (bits && !frame->bits)
			unpack(frame);
		if (!bits && frame->bits && frame->len >= 8)
			message_pack(frame);
		frame->bits = bits;
	}
}

struct capture gather_frames(const struct options *opt)
{
	struct gatherer g = { opt };

	for (size_t i = 0; i < opt->given.count; i++) {
		struct captured copy = opt->given.frames[i];

		if (copy.message.bits != opt->given.frames->message.bits)
			usage_error("identify: some frames are bits and some are bytes");
		copy.message = message_copy(&copy.message);
		take_frame(&g, copy);
	}
	for (char **operand = opt->operands; *operand; operand++)
		add_operand(&g, *operand);
	if (!*opt->operands && !opt->given.count)
		add_file(&g, "-");
	if (g.cut)
		report("%zu of %zu packets were cut short by the capture, and are left out (try: a larger snapshot length)",
		       g.cut, g.capture.count);
	if (g.capture.count == g.cut)
		usage_error("identify: no frames (example: crcx-frame identify 033f5bec 54d9e4)");
	unify(&g.capture);
	return g.capture;
}
