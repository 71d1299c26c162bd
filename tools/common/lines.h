/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Reading a text file as people save it, in constant memory: UTF-16 or a
 * byte-order mark, and lines that end in LF, CRLF, CR or NUL, or not at all.
 */
#ifndef CRCX_COMMON_LINES_H
#define CRCX_COMMON_LINES_H

#include "core/types.h"

#define LONGEST_LINE 65536

/**
 * struct lines - an open text file
 * @number: of the line last returned, or of the one that failed
 * @error: why lines_next() stopped before the end, or NULL
 * @too_long: that is the length of a line
 * @damaged: the line last returned holds a NUL byte, where it now seems to end
 * @end: the character that ends a line, once that is known
 * @decoder: private
 */
struct lines {
	u64 number;
	const char *error;
	bool too_long, damaged;
	int end;
	struct decoder *decoder;
};

/* Start on @fd, which stays the caller's. Unless @zero, the file shows what ends a line. */
void lines_open(struct lines *lines, int fd, bool zero);
void lines_close(struct lines *lines);

/* The next line without its end, the caller's to change until the next call, or NULL. */
char *lines_next(struct lines *lines);

/* Is the rest of the file white space? The line last returned does not outlast this. */
bool lines_at_end(struct lines *lines);

#define DAMAGED_LINE "the line holds a NUL byte"

/*
 * Give @take each line of a file but for blank ones and those that start with "#".
 * It returns NULL, or a message to be freed. Any error is reported, and ends the reading.
 */
bool lines_each(const char *path, char *(*take)(char *line, const char *path, u64 number));

#endif
