// SPDX-License-Identifier: GPL-2.0
/*
 * The command "verify", which checks frames as a receiver would. This file decides whether each
 * input is text or binary, and counts the verdicts.
 */
#include <stdio.h>
#include <stdlib.h>

#include "commands.h"
#include "common/report.h"
#include "verdict.h"

/* A file is judged by this much of its start. A shorter one is read whole before any verdict. */
#define START_SIZE	((1 << 16) + 2)
#define SAY_WHICH	"(try: --input hex, or --input binary)"

/**
 * struct verifier - the frames so far
 * @opt: the command line
 * @crc: a handle for the model, or NULL for a checksum
 * @first: the first frame, which waits: its line is numbered only if a second frame comes
 * @count: the number of frames
 * @good: of those, the good ones
 * @cut: those of which the capture kept only the start
 */
struct verifier {
	const struct options *opt;
	struct crcx_crc *crc;
	struct captured first;
	u64 count, good, cut;
};

/* A check that is written as a number has its high byte first, whatever is usual on the wire. */
static struct framing framing_of(const struct verifier *v, struct captured *frame)
{
	struct framing f = framing_for(v->opt, frame->message.bits);

	f.crc = v->crc;
	resize_check(frame, field_units(&f, false));
	if (frame->check_len && !v->opt->byte_order)
		f.swapped = low_byte_first(&f);
	return f;
}

/* @number is 0 for the only frame. */
static void judge(struct verifier *v, struct captured *frame, u64 number)
{
	struct framing f = framing_of(v, frame);

	if (number)
		printf("frame %llu: ", number);
	if (frame->cut_from)
		printf("cut short by the capture: %zu of %zu bytes\n", frame->message.len,
		       frame->cut_from);
	else
		v->good += print_verdict(v->opt, &f, &frame->message, !number);
	v->cut += frame->cut_from != 0;
	free(frame->message.data);
	check_stdout();
}

/* Give the first frame its verdict, now that it is known whether @more follow. */
static void release_first(struct verifier *v, bool more)
{
	if (v->first.message.data)
		judge(v, &v->first, more);
	v->first.message.data = NULL;
}

static void take_frame(void *context, struct captured frame)
{
	struct verifier *v = context;

	if (!has_wanted_id(v->opt, &frame)) {
		free(frame.message.data);
	} else if (!v->count++) {
		v->first = frame;
	} else {
		release_first(v, true);
		judge(v, &frame, v->count);
	}
}

static void take_all(struct verifier *v, const struct capture *capture)
{
	for (size_t i = 0; i < capture->count; i++) {
		struct captured copy = capture->frames[i];

		copy.message = message_copy(&copy.message);
		take_frame(v, copy);
	}
}

static bool all_good(const struct verifier *v, struct captured *frames, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		struct framing f = framing_of(v, &frames[i]);

		if (!wire_frame_is_good(&f, &frames[i].message))
			return false;
	}
	return true;
}

/* Can the options describe a frame of bytes, as a binary file is? */
static bool suits_binary(const struct options *opt, const struct capture *text)
{
	return (opt->framing.model.width % 8 == 0 || opt->pad || opt->framing.sum) &&
	       !(text->count && text->frames->message.bits);
}

/* All of the file is in memory. It is text, or one binary frame, which may look like text. */
static void verify_loaded(struct verifier *v, const struct stream *s)
{
	struct captured whole = { s->start };
	struct capture text = { };
	char *error = v->opt->binary ? NULL : capture_try(&text, &s->start, s->path);
	bool binary = !text.count && !error;

	if (!binary && suits_binary(v->opt, &text))
		binary = all_good(v, &whole, 1) &&
			 !(text.count && all_good(v, text.frames, text.count));
	if (binary && text.count && s->start.data[s->start.len - 1] == '\n')
		usage_error("%s: good as a binary frame, and bad as hex text " SAY_WHICH, s->path);
	if (!binary && error)
		usage_error("%s (for a binary frame, try: --input binary)", error);
	take_all(v, binary ? &(struct capture){ &whole, 1 } : &text);
	capture_free(&text);
	free(error);
}

/*
 * Verify a file as one long binary frame. With @if_good, a bad frame gets no verdict and the result
 * is false.
 */
static bool verify_long_binary(struct verifier *v, struct stream *s, bool if_good)
{
	struct framing f = framing_for(v->opt, false);
	struct crcx_u128 expected, received;
	u8 field[2 * CRCX_MAX_DIGEST];

	if (!is_plain_crc(&f) && if_good)
		return false;
	if (!is_plain_crc(&f)) {
		stream_load(s, SIZE_MAX);
		take_frame(v, (struct captured){ message_copy(&s->start) });
		return true;
	}
	expected = stream_split(s, &f.model, field, field_units(&f, false));
	if (if_good && !(field_read(&f, false, field, &received) && u128_equal(expected, received)))
		return false;
	release_first(v, true);
	if (v->count++ || (*v->opt->operands && v->opt->operands[1]))
		printf("frame %llu: ", v->count);
	v->good += print_check(v->opt, &f, expected, field, false);
	return true;
}

/*
 * The file is too long to hold. If its first lines are good frames, it is text. If they are bad
 * ones, it may still be a binary frame whose data is such text, and only its end can tell.
 */
static void verify_long(struct verifier *v, struct stream *s)
{
	struct message lines = s->start;
	struct capture text = { };
	bool binary;
	char *error;
	off_t mark;

	/* The start may end in the middle of a dump or an array, so errors there mean little. */
	while (lines.len && lines.data[lines.len - 1] != '\n' && lines.data[lines.len - 1] != '\r')
		lines.len--;
	if (lines.len % 2 && !lines.data[lines.len])
		lines.len++;
	error = v->opt->binary ? NULL : capture_try(&text, &lines, s->path);
	binary = !text.count && !error;
	if (binary) {
		verify_long_binary(v, s, false);
	} else if (!(text.count && all_good(v, text.frames, 1)) && suits_binary(v->opt, &text)) {
		mark = stream_mark(s);
		binary = verify_long_binary(v, s, true);
		stream_return(s, mark);
	}
	capture_free(&text);
	free(error);
	if (!binary)
		read_text(s, PASTE_ANY, take_frame, v);
}

static void verify_file(struct verifier *v, const char *path)
{
	struct stream s = stream_open(path);
	char *error;

	if (v->opt->form == PASTE_ANY)
		stream_load(&s, START_SIZE);
	if (v->opt->form != PASTE_ANY) {
		read_text(&s, v->opt->form, take_frame, v);
	} else if (!v->opt->binary && is_pcap(&s.start)) {
		error = read_pcap(&s, take_frame, v);
		if (error) {
			release_first(v, true);
			fatal("%s", error);
		}
	} else if (s.ended) {
		verify_loaded(v, &s);
	} else {
		verify_long(v, &s);
	}
	stream_close(&s);
}

int run_verify(const struct options *opt)
{
	struct verifier v = { opt, opt->framing.sum ? NULL : open_crc(&opt->framing.model) };

	take_all(&v, &opt->given);
	if (!opt->given.count && !*opt->operands)
		verify_file(&v, "-");
	for (char **path = opt->operands; *path; path++)
		verify_file(&v, *path);
	if (!v.count)
		usage_error("%s: no frames%s", input_path(opt), opt->id ? " with that ID" : "");
	release_first(&v, false);
	if (v.count > 1)
		printf("%llu frames: %llu good, %llu bad", v.count, v.good, v.count - v.good - v.cut);
	if (v.count > 1 && v.cut)
		printf(", %llu cut short by the capture", v.cut);
	if (v.count > 1)
		putchar('\n');
	crcx_close(v.crc);
	return v.good == v.count ? EXIT_GOOD : EXIT_BAD;
}
