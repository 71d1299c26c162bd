/* SPDX-License-Identifier: GPL-2.0 */
/* -r: the files below a folder, in the order of the bytes of their names. */
#ifndef CRCX_AF_WALK_H
#define CRCX_AF_WALK_H

/* Gets a file to hash, or else an errno, or else the reason why @path is left out. */
typedef void walk_fn(const char *path, int errnum, const char *skipped);

/* A @path that is no folder is visited as it is. Below it, no link to a folder is followed. */
void walk(const char *path, walk_fn *visit);

#endif
