// SPDX-License-Identifier: GPL-2.0
/* encode: the sender's side. */
#include <stdio.h>

#include "options.h"
#include "stream.h"

int run_encode(const struct options *opt)
{
	const struct message *message = opt->messages;
	const struct framing *f = &opt->framing;
	u8 units[CRCX_MAX_WIDTH];

	if (!message) {
		crc_to_units(f, stream_copy(input_path(opt), &f->model), false, units);
		fwrite(units, 1, crc_units(&f->model, false), stdout);
		return EXIT_GOOD;
	}
	crc_to_units(f, message_crc(&f->model, message), message->bits, units);
	print_units(message->data, message->len, message->bits);
	print_units(units, crc_units(&f->model, message->bits), message->bits);
	putchar('\n');
	return EXIT_GOOD;
}
