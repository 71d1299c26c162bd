/* SPDX-License-Identifier: GPL-2.0 */
/* Frames from files of text. */
#ifndef CRCX_FRAME_CAPTURE_H
#define CRCX_FRAME_CAPTURE_H

#include "common/paste/paste.h"

/* In the order read. It starts as zeros. */
struct capture {
	struct message *frames;
	size_t count;
};

/* Add the frames of @paste, and free that. */
void capture_take(struct capture *capture, struct paste *paste);

/* Add those of a file. An error ends the program. */
void capture_read(struct capture *capture, const char *path, enum paste_form form);

/*
 * Add those of @bytes, which came from @path, if they are text. Returns NULL if they were, or
 * were not meant to be; and else what is wrong with them, to be freed.
 */
char *capture_try(struct capture *capture, const struct message *bytes, const char *path);

/* Could @bytes be the start of such a text? */
bool may_be_text(const struct message *bytes);

void capture_free(struct capture *capture);

#endif
