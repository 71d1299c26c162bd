// SPDX-License-Identifier: GPL-2.0
/* verify: the receiver's side. */
#include <stdio.h>
#include <stdlib.h>

#include "capture.h"
#include "commands.h"
#include "common/report.h"
#include "print.h"
#include "stream.h"

/* A longer binary frame is streamed, and gets no more than its verdict. */
#define LONGEST_HELD	(1 << 16)
/* A longer file is read as text only on request. */
#define LONGEST_TEXT	(64 << 20)
#define SAY_WHICH	"(try: --input hex, or --input binary)"

/* Print the verdict on a frame whose field is @field. */
static bool judge(const struct options *opt, const struct framing *f, struct crcx_u128 expected,
		  const u8 *field, bool bits)
{
	const struct crcx_model *m = &f->model;
	struct framing other = *f;
	struct crcx_u128 received;
	bool good;

	if (!field_read(f, bits, field, &received)) {
		puts("bad: the CRC's place holds no hex digits");
		return false;
	}
	good = u128_equal(expected, received);
	fputs(good ? "good" : "bad", stdout);
	/* A flushed CRC has no residue, and any other is written in hex as in the catalogue. */
	if (opt->textbook)
		print_value(", remainder ", m, u128_xor(expected, received), bits);
	else if (!m->flush && !f->sum)
		print_value(", residue ", m, frame_residue(m, expected, received), false);
	if (!good) {
		print_value(f->sum ? ": expected " : ": expected CRC ", m, expected,
			    bits && opt->textbook);
		print_value(", received ", m, received, bits && opt->textbook);
	}
	putchar('\n');

	other.swapped = !f->swapped;
	if (!good && byte_orders(m, bits) > 1 && field_read(&other, bits, field, &received) &&
	    u128_equal(expected, received))
		printf("it would be good with the CRC's bytes swapped (try: --byte-order %s)\n",
		       byte_order_name(&other));
	return good;
}

static void suggest_repair(const struct options *opt, const struct framing *f,
			   const struct message *frame)
{
	struct repair repair = find_repair(f, frame);
	const char *unit = frame->bits ? "bit" : "byte";
	struct message mended = *frame;
	size_t first, last;

	if (find_strays(f, frame, &first, &last))
		printf("it would be good without %zu %s%s at its start and %zu at its end\n", first,
		       unit, first == 1 ? "" : "s", last);
	if (!repair.count)
		return;
	fputs("it would be good with ", stdout);
	print_flips(&repair);
	printf(" flipped, counted from 0 at %s\n",
	       frame->bits ? "the first" : "the top bit of byte 0");
	if (!opt->repair)
		return;
	mended.data = memcpy(xcalloc(frame->len, 1), frame->data, frame->len);
	apply_repair(&repair, &mended);
	fputs("repaired: ", stdout);
	print_frame(f, &mended);
	free(mended.data);
}

static int verify_frames(const struct options *opt, const struct message *frames, size_t count)
{
	struct crcx_crc *crc = opt->framing.sum ? NULL : open_crc(&opt->framing.model);
	size_t good = 0;

	if (!count)
		usage_error("%s: no frames", input_path(opt));
	for (const struct message *frame = frames; frame < frames + count; frame++) {
		struct framing f = framing_for(opt, frame->bits);
		struct spans s;
		bool fits = frame_spans(&f, frame, &s);

		if (!fits && count == 1 && f.layout.custom)
			usage_error("the frame is too short for the places of --cover and --at");
		if (!fits && count == 1)
			usage_error("the frame is shorter than its CRC of %u bits", f.model.width);
		if (count > 1)
			printf("frame %td: ", frame - frames + 1);
		f.crc = crc;
		if (!fits)
			puts("bad: too short");
		else if (judge(opt, &f, frame_check(&f, frame, &s), frame->data + s.at,
			       frame->bits))
			good++;
		else if (frame->len <= LONGEST_HELD)
			suggest_repair(opt, &f, frame);
	}
	if (count > 1)
		printf("%zu frames: %zu good, %zu bad\n", count, good, count - good);
	crcx_close(crc);
	return good == count ? EXIT_GOOD : EXIT_BAD;
}

static bool all_good(const struct options *opt, const struct message *frames, size_t count)
{
	struct framing f = framing_for(opt, frames->bits);

	while (count && frame_is_good(&f, &frames[count - 1]))
		count--;
	return !count;
}

/* All of the file is in memory. It is hex text, or one binary frame, which may look like text. */
static int verify_loaded(const struct options *opt, const struct message *bytes)
{
	struct capture text = { };
	char *error = opt->binary ? NULL : capture_try(&text, bytes, input_path(opt));
	bool binary = !text.count && !error;
	int status;

	if (!binary && (opt->framing.model.width % 8 == 0 || opt->pad) &&
	    !(text.count && text.frames->bits))
		binary = all_good(opt, bytes, 1) &&
			 !(text.count && all_good(opt, text.frames, text.count));
	if (binary && text.count && bytes->data[bytes->len - 1] == '\n')
		usage_error("%s: good as a binary frame, and bad as hex text " SAY_WHICH,
			    input_path(opt));
	if (!binary && error)
		usage_error("%s (for a binary frame, try: --input binary)", error);
	status = binary ? verify_frames(opt, bytes, 1) :
			  verify_frames(opt, text.frames, text.count);
	capture_free(&text);
	free(error);
	return status;
}

static int verify_long(const struct options *opt, struct stream *s, bool may_be_hex)
{
	struct framing f = framing_for(opt, false);
	struct crcx_u128 expected, received;
	u8 field[2 * CRCX_MAX_DIGEST];

	expected = stream_split(s, &f.model, field, field_units(&f, false));
	if (may_be_hex &&
	    !(field_read(&f, false, field, &received) && u128_equal(expected, received)))
		usage_error("%s: bad as a binary frame, and too long to try as hex text " SAY_WHICH,
			    s->path);
	return judge(opt, &f, expected, field, false) ? EXIT_GOOD : EXIT_BAD;
}

static int verify_file(const struct options *opt)
{
	struct stream s = stream_open(input_path(opt));
	bool may_be_hex;
	int status;

	stream_load(&s, LONGEST_HELD + 2);
	if (!opt->binary && may_be_text(&s.start))
		stream_load(&s, LONGEST_TEXT);
	may_be_hex = !opt->binary && may_be_text(&s.start);
	if (opt->framing.layout.custom || opt->framing.sum)
		stream_load(&s, SIZE_MAX);
	status = s.ended ? verify_loaded(opt, &s.start) : verify_long(opt, &s, may_be_hex);
	stream_close(&s);
	return status;
}

int run_verify(const struct options *opt)
{
	struct capture text = { };
	int status;

	if (opt->messages)
		return verify_frames(opt, opt->messages, opt->message_count);
	if (opt->form == PASTE_ANY)
		return verify_file(opt);
	capture_read(&text, input_path(opt), opt->form);
	status = verify_frames(opt, text.frames, text.count);
	capture_free(&text);
	return status;
}
