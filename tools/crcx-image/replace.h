/* SPDX-License-Identifier: GPL-2.0 */
/* Writing a file that appears whole or not at all. Any failure ends the program. */
#ifndef CRCX_IMAGE_REPLACE_H
#define CRCX_IMAGE_REPLACE_H

#include <stdio.h>

/* One at a time. "-", a device or a pipe is written directly, and a link is followed. */
FILE *replace_begin(const char *path);
void replace_finish(FILE *out, const char *path);

#endif
