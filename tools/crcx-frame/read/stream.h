/* SPDX-License-Identifier: GPL-2.0 */
/* Binary files of any length. An error ends the program. */
#ifndef CRCX_FRAME_STREAM_H
#define CRCX_FRAME_STREAM_H

#include "common/message.h"
#include "core/model.h"

/**
 * struct stream - an open file
 * @path: its name
 * @fd: the descriptor
 * @start: what has been read into memory so far
 * @ended: that is all of it
 */
struct stream {
	const char *path;
	int fd;
	struct message start;
	bool ended;
};

struct stream stream_open(const char *path);
void stream_close(struct stream *s);

/* Read on until @len bytes are in memory, or the file ends. */
void stream_load(struct stream *s, size_t len);

/* Mark the place after what is in memory, and go back there. A pipe is copied to a file for it. */
off_t stream_mark(struct stream *s);
void stream_return(struct stream *s, off_t mark);

/* Refuse to write binary to a terminal, or onto the file itself. */
void stream_check_output(const struct stream *s);

/* A change to @len bytes at @at, by XOR with @bytes */
struct patch {
	u64 at;
	size_t len;
	u8 bytes[CRCX_MAX_DIGEST];
};

/*
 * The CRC of the whole file, in constant memory, and in *@size its
 * length. Unless @patch is NULL, the file is copied to standard output with that change.
 */
struct crcx_u128 stream_pass(struct stream *s, const struct crcx_model *m,
			     const struct patch *patch, u64 *size);

/* The CRC of all but the last @keep bytes, which go to @tail. More than those are in memory. */
struct crcx_u128 stream_split(struct stream *s, const struct crcx_model *m, u8 *tail, size_t keep);

#endif
