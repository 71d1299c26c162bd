/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Frames as people paste them. Offsets, lengths and ASCII columns never become
 * data, and a text that can be read in two ways is refused.
 */
#ifndef CRCX_COMMON_PASTE_H
#define CRCX_COMMON_PASTE_H

#include "reader.h"

/*
 * Read @count lines into @paste, which is to be freed in any case. Returns NULL, or
 * a message to be freed, and then paste->at is the index of the line that it is about.
 */
char *paste_lines(struct paste *paste, char * const *lines, size_t count, enum paste_form form);

/* The same for the value of an option. There, lines of bare digits join into one frame. */
char *paste_text(struct paste *paste, const char *text, enum paste_form form);

/* And for a value that must be one message of whole bytes, perhaps none */
char *paste_one(struct message *message, const char *text);

void paste_free(struct paste *paste);

#endif
