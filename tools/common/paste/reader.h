/* SPDX-License-Identifier: GPL-2.0 */
/* What the readers of each notation share. */
#ifndef CRCX_COMMON_READER_H
#define CRCX_COMMON_READER_H

#include "common/message.h"

enum paste_form {
	PASTE_ANY,	/* as PASTE_HEX, but rows that can only be meant as bits are bits */
	PASTE_HEX,	/* any notation of bytes */
	PASTE_BITS,
	PASTE_DECIMAL,
	PASTE_ASCII,	/* each line is a frame as it is */
};

/**
 * struct pasted - one frame
 * @message: its bytes or bits
 * @bare: it is a line of digits, and nothing but the line's end says that it ends
 */
struct pasted {
	struct message message;
	bool bare;
};

/**
 * struct paste - a text that is being read
 * @frames: those so far; none is empty
 * @count: their number
 * @lines: the text
 * @at: the index of the next line
 * @end: the number of @lines
 * @error: why the line at @at cannot be read, or NULL
 */
struct paste {
	struct pasted *frames;
	size_t count;
	char * const *lines;
	size_t at, end;
	char *error;
};

/* Takes @frame over. */
void paste_add(struct paste *p, struct message frame, bool bare);

/* Takes @error over, unless there is one already. Returns true, as the line was recognised. */
bool paste_fail(struct paste *p, char *error);

/* Does @text match this extended regular expression? *@compiled starts as NULL, and stays. */
bool paste_matches(void **compiled, const char *pattern, const char *text, const char **end);

#define MATCHES(pattern, text, end) ({			\
	static void *compiled;				\
	paste_matches(&compiled, pattern, text, end);	\
})

#endif
