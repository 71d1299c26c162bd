/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Flags and stuffing: how a link marks the ends of a frame, and keeps those marks out of its data.
 * The sender computes its check before stuffing, so the receiver undoes the stuffing first.
 */
#ifndef CRCX_FRAME_FRAMES_STUFFING_H
#define CRCX_FRAME_FRAMES_STUFFING_H

#include "common/message.h"

/**
 * struct stuffing - one scheme
 * @name: for --stuffing
 * @bits: it is for frames of bits, and not of bytes
 * @opening: the flag before a frame, as a string of units
 * @closing: the flag after it
 * @escape: the byte that starts a pair, in the schemes that have pairs
 * @pairs: each byte that is escaped, followed by the byte that stands for it after @escape
 * @xor: if not 0, the byte after @escape stands for itself XOR this, whatever it is
 * @controls: the sender also escapes every byte below 0x20
 * @undo: turns what is between the flags into data; returns false if that is malformed
 * @apply: the reverse
 */
struct stuffing {
	const char *name;
	bool bits;
	struct message opening, closing;
	u8 escape;
	const char *pairs;
	u8 xor;
	bool controls;
	bool (*undo)(const struct stuffing *s, const u8 *p, size_t len, struct message *out);
	void (*apply)(const struct stuffing *s, const u8 *p, size_t len, struct message *out);
};

/* The last has no name. */
extern const struct stuffing stuffings[];

/* Returns NULL, or a message to be freed. */
char *stuffing_parse(const struct stuffing **stuffing, const char *name);

/* Does @frame end with the scheme's flag, or start with it if the scheme has no closing one? */
bool stuffing_has_flags(const struct stuffing *s, const struct message *frame);

/*
 * Set *@data, which the caller frees in any case, to @frame without flags and stuffing. The flags
 * may be missing or repeated. Returns false if a flag or a bad escape is inside the frame.
 */
bool stuffing_undo(const struct stuffing *s, const struct message *frame, struct message *data);

/* @data as it is sent, to be freed */
struct message stuffing_apply(const struct stuffing *s, const struct message *data);

#endif
