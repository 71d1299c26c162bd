// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>

#include "common/digits.h"
#include "common/memory.h"
#include "frame.h"

struct crcx_u128 check_of(const struct framing *f, const struct message *message)
{
	const struct crcx_model *m = &f->model;
	struct crcx_u128 term = crcx_term(m, m->init);

	if (f->sum)
		return u128_from(checksum_add(f->sum, f->sum->compute(message->data, message->len),
					      m->xorout.lo));
	if (f->crc && !message->bits)
		return crcx_from_wide(crcx_wide_sum(f->crc, message->data, message->len));
	for (size_t i = 0; i < bit_count(message); i++)
		term = shift_in(m, term, bit_at(m, message, i));
	return crcx_term_to_value(m, term);
}

/* Between a value and one whose units go lowest first if the model reflects, else highest first */
static struct crcx_u128 usual_order(const struct framing *f, struct crcx_u128 value)
{
	if ((f->model.byteswap && !f->layout.ascii) == f->swapped)
		return value;
	return u128_shr(u128_swab(value), 128 - 8 * crcx_digest_size(&f->model));
}

static unsigned int place_of(const struct framing *f, bool bits, unsigned int unit)
{
	unsigned int size = f->layout.ascii ? 4 : 8;

	if (!f->model.refout || f->layout.ascii)
		unit = field_units(f, bits) - 1 - unit;
	return bits ? unit : unit * size;
}

void field_write(const struct framing *f, struct crcx_u128 value, bool bits, u8 *units)
{
	value = usual_order(f, value);
	for (unsigned int i = 0; i < field_units(f, bits); i++) {
		u8 unit = u128_shr(value, place_of(f, bits, i)).lo & (bits ? 1 : 0xff);

		units[i] = f->layout.ascii ? "0123456789ABCDEF"[unit & 15] : unit;
	}
}

bool field_read(const struct framing *f, bool bits, const u8 *units, struct crcx_u128 *value)
{
	*value = u128_from(0);
	for (unsigned int i = 0; i < field_units(f, bits); i++) {
		int unit = f->layout.ascii ? hex_digit(units[i]) : units[i];

		if (unit < 0)
			return false;
		*value = u128_xor(*value, u128_shl(u128_from(unit), place_of(f, bits, i)));
	}
	*value = usual_order(f, *value);
	return true;
}

struct crcx_u128 frame_check(const struct framing *f, const struct message *frame,
			     const struct spans *s)
{
	struct message covered = { frame->data + s->from, s->to - s->from, frame->bits };
	struct crcx_u128 value;

	if (!field_is_inside(s))
		return check_of(f, &covered);
	covered = (struct message){ xcalloc(covered.len, 1), 0, frame->bits };
	for (size_t i = s->from; i < s->to; i++) {
		if (i < s->at || i >= s->at + s->size)
			covered.data[covered.len++] = frame->data[i];
		else if (f->layout.filled)
			covered.data[covered.len++] = frame->bits ? f->layout.fill & 1 :
								    f->layout.fill;
	}
	value = check_of(f, &covered);
	free(covered.data);
	return value;
}

bool frame_is_good(const struct framing *f, const struct message *frame)
{
	struct crcx_u128 received;
	struct spans s;

	return frame_spans(f, frame, &s) &&
	       field_read(f, frame->bits, frame->data + s.at, &received) &&
	       u128_equal(received, frame_check(f, frame, &s));
}

bool frame_encode(const struct framing *f, const struct message *message, struct message *frame)
{
	struct spans s;

	*frame = (struct message){ NULL, message->len + field_units(f, message->bits),
				   message->bits };
	if (!frame_spans(f, frame, &s))
		return false;
	frame->data = xcalloc(frame->len, 1);
	for (size_t i = 0; i < message->len; i++)
		frame->data[i < s.at ? i : i + s.size] = message->data[i];
	field_write(f, frame_check(f, frame, &s), frame->bits, frame->data + s.at);
	return true;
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
