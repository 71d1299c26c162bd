/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A frame is a message with a field for its check. Both are made of units, which
 * are bytes or bits. In bytes, a CRC has zeros above it if it does not fill them.
 */
#ifndef CRCX_FRAME_FRAME_H
#define CRCX_FRAME_FRAME_H

#include "checksum.h"
#include "common/message.h"
#include "common/models.h"
#include "layout.h"

/**
 * struct framing - all that makes a frame good
 * @model: the CRC; for a checksum only its width, and its constant as xorout
 * @swapped: the field's bytes are not in the model's usual order
 * @layout: where the field is
 * @sum: the checksum that takes the place of a CRC, or NULL
 * @crc: a handle for @model, which is faster than none; or NULL
 */
struct framing {
	struct crcx_model model;
	bool swapped;
	struct layout layout;
	const struct checksum *sum;
	const struct crcx_crc *crc;
};

/* Hex digits are usually the number as it is written. */
static inline bool low_byte_first(const struct framing *f)
{
	return f->layout.ascii ? f->swapped : f->model.refout ^ f->model.byteswap ^ f->swapped;
}

static inline const char *byte_order_name(const struct framing *f)
{
	return low_byte_first(f) ? "little" : "big";
}

static inline unsigned int field_units(const struct framing *f, bool bits)
{
	return bits ? f->model.width : crcx_digest_size(&f->model) << f->layout.ascii;
}

/* 2 if the check is sent as several bytes, which could be swapped, or else 1 */
static inline int byte_orders(const struct crcx_model *m, bool bits)
{
	return m->width > 8 && !(bits && m->width % 8) ? 2 : 1;
}

static inline size_t bit_count(const struct message *message)
{
	return message->bits ? message->len : 8 * message->len;
}

/* Bit @i in the order sent */
static inline bool bit_at(const struct crcx_model *m, const struct message *message, size_t i)
{
	if (message->bits)
		return message->data[i];
	return message->data[i / 8] >> (m->refin ? i % 8 : 7 - i % 8) & 1;
}

/* The term after one more bit */
static inline struct crcx_u128 shift_in(const struct crcx_model *m, struct crcx_u128 term, bool bit)
{
	term.hi ^= (u64)bit << 63;
	return crcx_times_x(m, term, 1);
}

/* The check of a whole message */
struct crcx_u128 check_of(const struct framing *f, const struct message *message);

/*
 * Write the field_units() units of a field in the order sent, or read them. That fails on bad
 * digits.
 */
void field_write(const struct framing *f, struct crcx_u128 value, bool bits, u8 *units);
bool field_read(const struct framing *f, bool bits, const u8 *units, struct crcx_u128 *value);

/* Fails if @frame is too short for the layout. */
static inline bool frame_spans(const struct framing *f, const struct message *frame,
			       struct spans *s)
{
	return layout_spans(&f->layout, frame->len, field_units(f, frame->bits), s);
}

/* The check that the covered units of @frame call for */
struct crcx_u128 frame_check(const struct framing *f, const struct message *frame,
			     const struct spans *s);

bool frame_is_good(const struct framing *f, const struct message *frame);

/* The frame, to be freed, that is @message with its field put in. Fails if it is too short. */
bool frame_encode(const struct framing *f, const struct message *message, struct message *frame);

/* What the register holds after a frame, before xorout, as the catalogue prints a residue */
struct crcx_u128 frame_residue(const struct crcx_model *m, struct crcx_u128 expected,
			       struct crcx_u128 received);

#endif
