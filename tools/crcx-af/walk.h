/* SPDX-License-Identifier: GPL-2.0 */
/* -r: the files below a folder, in the order of the bytes of their names. */
#ifndef CRCX_AF_WALK_H
#define CRCX_AF_WALK_H

#include <stdbool.h>

/* Gets a file to hash, or else an errno, or else the reason why @path is left out. */
typedef void walk_fn(const char *path, int errnum, const char *skipped);

/*
 * Each of @paths, which ends with NULL, is visited as it is, unless it is a folder and
 * the walk is @recursive. Below that, no link to a folder is followed.
 */
void walk(char * const *paths, bool recursive, walk_fn *visit);

#endif
