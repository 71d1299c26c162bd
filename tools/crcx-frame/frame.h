/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A frame is a message and then its CRC. Both are made of units, which are
 * bytes or bits. In bytes, a CRC has zeros above it if it does not fill them.
 */
#ifndef CRCX_FRAME_FRAME_H
#define CRCX_FRAME_FRAME_H

#include "common/message.h"
#include "core/catalogue.h"

struct framing {
	struct crcx_model model;
	bool swapped;			/* the CRC's bytes are not in the model's usual order */
};

static inline bool low_byte_first(const struct framing *f)
{
	return f->model.refout ^ f->model.byteswap ^ f->swapped;
}

static inline const char *byte_order_name(const struct framing *f)
{
	return low_byte_first(f) ? "little" : "big";
}

static inline unsigned int crc_units(const struct crcx_model *m, bool bits)
{
	return bits ? m->width : crcx_digest_size(m);
}

/* 2 if the CRC is sent as several bytes, which could be swapped, or else 1 */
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

struct crcx_u128 message_crc(const struct crcx_model *m, const struct message *message);

/* Write crc_units() units of a CRC in the order sent, or read them. */
void crc_to_units(const struct framing *f, struct crcx_u128 value, bool bits, u8 *units);
struct crcx_u128 crc_from_units(const struct framing *f, bool bits, const u8 *units);

/* Split a frame into its message and the CRC that it carries. Fails if it is too short. */
bool frame_split(const struct framing *f, const struct message *frame, struct message *message,
		 struct crcx_u128 *received);

bool frame_is_good(const struct framing *f, const struct message *frame);

/* What the register holds after a frame, before xorout, as the catalogue prints a residue */
struct crcx_u128 frame_residue(const struct crcx_model *m, struct crcx_u128 expected,
			       struct crcx_u128 received);

/* Units as bits or hex, and a value as @m's width in bits or as a digest */
void print_units(const u8 *units, size_t count, bool bits);
void print_value(const char *before, const struct crcx_model *m, struct crcx_u128 value, bool bits);

#endif
