// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>

#include "common/digits.h"
#include "frame.h"

struct crcx_u128 message_crc(const struct crcx_model *m, const struct message *message)
{
	struct crcx_u128 term = crcx_term(m, m->init);

	for (size_t i = 0; i < bit_count(message); i++)
		term = shift_in(m, term, bit_at(m, message, i));
	return crcx_term_to_value(m, term);
}

/* To and from a value whose units go lowest first if the model reflects, else highest first */
static struct crcx_u128 usual_order(const struct framing *f, struct crcx_u128 value)
{
	if (f->model.byteswap == f->swapped)
		return value;
	return u128_shr(u128_swab(value), 128 - 8 * crcx_digest_size(&f->model));
}

static unsigned int place_of(const struct crcx_model *m, bool bits, unsigned int unit)
{
	return (m->refout ? unit : crc_units(m, bits) - 1 - unit) * (bits ? 1 : 8);
}

void crc_to_units(const struct framing *f, struct crcx_u128 value, bool bits, u8 *units)
{
	value = usual_order(f, value);
	for (unsigned int i = 0; i < crc_units(&f->model, bits); i++)
		units[i] = u128_shr(value, place_of(&f->model, bits, i)).lo & (bits ? 1 : 0xff);
}

struct crcx_u128 crc_from_units(const struct framing *f, bool bits, const u8 *units)
{
	struct crcx_u128 value = { };

	for (unsigned int i = 0; i < crc_units(&f->model, bits); i++)
		value = u128_xor(value, u128_shl(u128_from(units[i]), place_of(&f->model, bits, i)));
	return usual_order(f, value);
}

bool frame_split(const struct framing *f, const struct message *frame, struct message *message,
		 struct crcx_u128 *received)
{
	unsigned int units = crc_units(&f->model, frame->bits);

	if (frame->len < units)
		return false;
	*message = (struct message){ frame->data, frame->len - units, frame->bits };
	*received = crc_from_units(f, frame->bits, frame->data + message->len);
	return true;
}

bool frame_is_good(const struct framing *f, const struct message *frame)
{
	struct crcx_u128 received;
	struct message message;

	return frame_split(f, frame, &message, &received) &&
	       u128_equal(received, message_crc(&f->model, &message));
}

/* The message's term and the CRC's bits meet in the register, and go width steps on. */
struct crcx_u128 frame_residue(const struct crcx_model *m, struct crcx_u128 expected,
			       struct crcx_u128 received)
{
	struct crcx_model bare = *m;
	struct crcx_u128 term;

	bare.xorout = u128_from(0);
	term = u128_xor(crcx_value_to_term(m, expected),
			crcx_value_to_term(&bare, u128_low(received, m->width)));
	bare.byteswap = false;
	return crcx_term_to_value(&bare, crcx_times_x(m, term, m->width));
}

void print_units(const u8 *units, size_t count, bool bits)
{
	while (count--)
		printf(bits ? "%x" : "%02x", *units++);
}

void print_value(const char *before, const struct crcx_model *m, struct crcx_u128 value, bool bits)
{
	char text[DIGITS_SIZE];

	printf("%s%s", before, bits ? "" : format_digest(text, m, value, DIGITS_HEX));
	for (unsigned int i = m->width; bits && i--;)
		putchar('0' + u128_bit(value, i));
}
