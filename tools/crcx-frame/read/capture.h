/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Frames from files: text in any notation, pcap and pcapng, or one binary frame.
 * A file that cannot be read ends the program.
 */
#ifndef CRCX_FRAME_READ_CAPTURE_H
#define CRCX_FRAME_READ_CAPTURE_H

#include "common/paste/paste.h"
#include "stream.h"

/**
 * struct captured - one frame
 * @message: its bytes or bits, which whoever takes the frame must free
 * @id: its CAN ID plus HAS_ID, or 0
 * @check_len: its last so many bytes are a check that was written apart, as a number
 * @cut_from: the length that it had, if the capture kept only its start; or else 0
 */
struct captured {
	struct message message;
	u32 id;
	u8 check_len;
	size_t cut_from;
};

/* A function that receives each frame, and becomes the owner of its data. */
typedef void take_frame_fn(void *context, struct captured frame);

/* Frames in the order read. It starts as zeros. */
struct capture {
	struct captured *frames;
	size_t count;
};

/* A take_frame_fn that adds to the struct capture at @context */
take_frame_fn capture_add;
void capture_free(struct capture *capture);

/* Give @take the frames that @paste holds, and leave it with none. */
void take_pasted(struct paste *paste, take_frame_fn *take, void *context);

/* Give @take each frame of the text in @s, as it is read. */
void read_text(struct stream *s, enum paste_form form, take_frame_fn *take, void *context);

/* Could @bytes be the start of a text? */
bool may_be_text(const struct message *bytes);

/*
 * Add the frames of @bytes, which came from @path, if they are text. Returns NULL if they were, or
 * do not look as if they were meant to be; and else what is wrong with them, to be freed.
 */
char *capture_try(struct capture *capture, const struct message *bytes, const char *path);

/* If the check of @frame was written as a number, add or drop leading zeros to fill @size bytes. */
void resize_check(struct captured *frame, size_t size);

/* pcap.c: do @bytes start a pcap or pcapng file? */
bool is_pcap(const struct message *bytes);

/* Give @take each packet of that file. Returns NULL, or why the rest is unreadable, to be freed. */
char *read_pcap(struct stream *s, take_frame_fn *take, void *context);

#endif
