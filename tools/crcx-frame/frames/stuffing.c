// SPDX-License-Identifier: GPL-2.0
/* A row for each scheme, and three ways to stuff: escape pairs, COBS, and zero bits. */
#include <string.h>

#include "common/memory.h"
#include "stuffing.h"

/* COBS counts the bytes up to the next zero in one byte, so a run has at most this many. */
#define LONGEST_COBS_RUN	254
/* HDLC's flag has six ones in a row, so the data may have only this many. */
#define MOST_ONES		5

static void put(struct message *out, u8 unit)
{
	out->data[out->len++] = unit;
}

/* The pair whose first (@side 0) or second (@side 1) byte is @byte, or NULL */
static const char *find_pair(const struct stuffing *s, u8 byte, int side)
{
	for (const char *pair = s->pairs; *pair; pair += 2)
		if ((u8)pair[side] == byte)
			return pair;
	return NULL;
}

static bool undo_pairs(const struct stuffing *s, const u8 *p, size_t len, struct message *out)
{
	for (size_t i = 0; i < len; i++) {
		const char *pair;

		if (p[i] != s->escape) {
			if (s->opening.len == 1 && p[i] == *s->opening.data)
				return false;
			put(out, p[i]);
			continue;
		}
		if (++i == len)
			return false;
		pair = find_pair(s, p[i], 1);
		if (!pair && !s->xor)
			return false;
		put(out, pair ? pair[0] : p[i] ^ s->xor);
	}
	return true;
}

static void apply_pairs(const struct stuffing *s, const u8 *p, size_t len, struct message *out)
{
	for (size_t i = 0; i < len; i++) {
		const char *pair = find_pair(s, p[i], 0);

		if (pair || (s->controls && p[i] < 0x20)) {
			put(out, s->escape);
			put(out, pair ? pair[1] : p[i] ^ s->xor);
		} else {
			put(out, p[i]);
		}
	}
}

static bool undo_cobs(const struct stuffing *s, const u8 *p, size_t len, struct message *out)
{
	if (memchr(p, 0, len))
		return false;
	for (size_t i = 0; i < len;) {
		size_t run = p[i++] - 1;

		if (run > len - i)
			return false;
		memcpy(out->data + out->len, p + i, run);
		out->len += run;
		i += run;
		if (run < LONGEST_COBS_RUN && i < len)
			put(out, 0);
	}
	return true;
}

static void apply_cobs(const struct stuffing *s, const u8 *p, size_t len, struct message *out)
{
	u8 *count = out->data + out->len;

	put(out, 1);
	for (size_t i = 0; i < len; i++) {
		if (p[i]) {
			put(out, p[i]);
			++*count;
		}
		if (!p[i] || (*count > LONGEST_COBS_RUN && i + 1 < len)) {
			count = out->data + out->len;
			put(out, 1);
		}
	}
}

static bool undo_zero_bits(const struct stuffing *s, const u8 *p, size_t len, struct message *out)
{
	for (size_t i = 0, ones = 0; i < len; i++) {
		if (ones == MOST_ONES && p[i])
			return false;
		if (ones != MOST_ONES)
			put(out, p[i]);
		ones = p[i] ? ones + 1 : 0;
	}
	return true;
}

static void apply_zero_bits(const struct stuffing *s, const u8 *p, size_t len, struct message *out)
{
	for (size_t i = 0, ones = 0; i < len; i++) {
		put(out, p[i]);
		ones = p[i] ? ones + 1 : 0;
		if (ones == MOST_ONES) {
			put(out, 0);
			ones = 0;
		}
	}
}

#define FLAG(text)	{ (u8 *)(text), sizeof(text) - 1 }
#define PAIRS		undo_pairs, apply_pairs
#define HDLC_PAIRS	"\x7e\x5e\x7d\x5d"
#define HDLC_BIT_FLAG	FLAG("\0\1\1\1\1\1\1\0")

/* Where several read a capture alike, identify names the first that would have written it. */
const struct stuffing stuffings[] = {
	{ "hdlc", false, FLAG("\x7e"), FLAG("\x7e"), 0x7d, HDLC_PAIRS, 0x20, false, PAIRS },
	{ "ppp", false, FLAG("\x7e"), FLAG("\x7e"), 0x7d, HDLC_PAIRS, 0x20, true, PAIRS },
	{ "xbee", false, FLAG("\x7e"), FLAG(""), 0x7d, HDLC_PAIRS "\x11\x31\x13\x33", 0x20, false,
	  PAIRS },
	{ "jt808", false, FLAG("\x7e"), FLAG("\x7e"), 0x7d, "\x7e\x02\x7d\x01", 0, false, PAIRS },
	{ "slip", false, FLAG("\xc0"), FLAG("\xc0"), 0xdb, "\xc0\xdc\xdb\xdd", 0, false, PAIRS },
	{ "dle", false, FLAG("\x10\x02"), FLAG("\x10\x03"), 0x10, "\x10\x10", 0, false, PAIRS },
	{ "cobs", false, FLAG(""), FLAG("\0"), .undo = undo_cobs, apply_cobs },
	{ "hdlc-bits", true, HDLC_BIT_FLAG, HDLC_BIT_FLAG, .undo = undo_zero_bits, apply_zero_bits },
	{ }
};

char *stuffing_parse(const struct stuffing **stuffing, const char *name)
{
	char known[128] = "";

	for (*stuffing = stuffings; (*stuffing)->name; ++*stuffing) {
		if (!strcasecmp(name, (*stuffing)->name))
			return NULL;
		strcat(strcat(known, *known ? ", " : ""), (*stuffing)->name);
	}
	return xasprintf("\"%.64s\" is not one of: %s", name, known);
}

static bool starts_with(const u8 *p, size_t len, const struct message *flag)
{
	return flag->len && len >= flag->len && !memcmp(p, flag->data, flag->len);
}

static bool ends_with(const u8 *p, size_t len, const struct message *flag)
{
	return len >= flag->len && starts_with(p + len - flag->len, flag->len, flag);
}

bool stuffing_has_flags(const struct stuffing *s, const struct message *frame)
{
	if (s->closing.len)
		return ends_with(frame->data, frame->len, &s->closing);
	return starts_with(frame->data, frame->len, &s->opening);
}

bool stuffing_undo(const struct stuffing *s, const struct message *frame, struct message *data)
{
	/* A flag that is made of the escape byte could also be the end of a pair, if repeated. */
	bool repeats = s->closing.len == 1 || s->bits;
	const u8 *p = frame->data;
	size_t len = frame->len;

	while (starts_with(p, len, &s->opening)) {
		p += s->opening.len;
		len -= s->opening.len;
	}
	while (ends_with(p, len, &s->closing)) {
		len -= s->closing.len;
		if (!repeats)
			break;
	}
	*data = (struct message){ xcalloc(len, 1), 0, frame->bits };
	return s->undo(s, p, len, data);
}

struct message stuffing_apply(const struct stuffing *s, const struct message *data)
{
	size_t room = 2 * data->len + s->opening.len + s->closing.len + 1;
	struct message out = { xcalloc(room, 1), s->opening.len, data->bits };

	memcpy(out.data, s->opening.data, s->opening.len);
	s->apply(s, data->data, data->len, &out);
	memcpy(out.data + out.len, s->closing.data, s->closing.len);
	out.len += s->closing.len;
	return out;
}
