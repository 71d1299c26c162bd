// SPDX-License-Identifier: GPL-2.0
/* verify: the receiver's side. */
#include <stdio.h>
#include <string.h>

#include "common/report.h"
#include "options.h"
#include "stream.h"

/* Get the CRC of the frame's message, and the units that follow that. */
static bool read_frame(const struct options *opt, struct crcx_u128 *expected, u8 *units)
{
	const struct crcx_model *m = &opt->framing.model;
	const struct message *frame = opt->messages;
	struct crcx_u128 received;
	struct message message;

	if (!frame)
		return stream_split(input_path(opt), m, expected, units);
	if (!frame_split(&opt->framing, frame, &message, &received))
		return false;
	*expected = message_crc(m, &message);
	memcpy(units, frame->data + message.len, frame->len - message.len);
	return true;
}

int run_verify(const struct options *opt)
{
	const struct crcx_model *m = &opt->framing.model;
	struct framing other = { *m, !opt->framing.swapped };
	bool good, bits = opt->messages && opt->messages->bits;
	struct crcx_u128 expected, received;
	u8 units[CRCX_MAX_WIDTH];

	if (!read_frame(opt, &expected, units))
		usage_error("the frame is shorter than its CRC of %u bits", m->width);
	received = crc_from_units(&opt->framing, bits, units);
	good = u128_equal(expected, received);

	fputs(good ? "good" : "bad", stdout);
	/* A flushed CRC has no residue, and any other is written in hex as in the catalogue. */
	if (opt->textbook)
		print_value(", remainder ", m, u128_xor(expected, received), bits);
	else if (!m->flush)
		print_value(", residue ", m, frame_residue(m, expected, received), false);
	if (!good) {
		print_value(": expected CRC ", m, expected, bits && opt->textbook);
		print_value(", received ", m, received, bits && opt->textbook);
	}
	putchar('\n');

	if (!good && byte_orders(m, bits) > 1 &&
	    u128_equal(expected, crc_from_units(&other, bits, units)))
		printf("it would be good with the CRC's bytes swapped (try: --byte-order %s)\n",
		       byte_order_name(&other));
	return good ? EXIT_GOOD : EXIT_BAD;
}
