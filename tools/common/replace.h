/* SPDX-License-Identifier: GPL-2.0 */
/* Writing a file that appears whole or not at all. Any failure ends the program with a message. */
#ifndef CRCX_COMMON_REPLACE_H
#define CRCX_COMMON_REPLACE_H

#include <stdio.h>

/*
 * Start to write @path, following any symbolic link. Only one file can be under way at a time.
 * "-", a device, a pipe and a name for an open descriptor, such as /dev/stdout, are written
 * directly, as they cannot be replaced.
 */
FILE *replace_begin(const char *path);

/* Put what was written to @out in the place of @path, and close @out. */
void replace_finish(FILE *out, const char *path);

/* Close @out, and leave the file as it was. */
void replace_cancel(FILE *out);

#endif
