/* SPDX-License-Identifier: GPL-2.0 */
/* Reading an input more than once. What comes from a pipe is kept in a temporary file. */
#ifndef CRCX_COMMON_REPLAY_H
#define CRCX_COMMON_REPLAY_H

#include <sys/types.h>

#include "core/types.h"

/**
 * struct replay - an input that any number of readers can go through, each at its own pace
 * @fd: the input, which stays the caller's
 * @start: where reading starts in a regular file, or -1 for any other input
 * @copy: for any other input, the temporary file; -1 once that has failed
 * @received: the bytes read from such an input so far
 */
struct replay {
	int fd;
	off_t start;
	int copy;
	off_t received;
};

void replay_open(struct replay *replay, int fd);
void replay_close(struct replay *replay);

/*
 * Read up to @len bytes at *@offset, which starts as 0, and advance it. Returns their number, 0 at
 * the end, or -errno. If there was no room for the copy, only the foremost reader can go on.
 */
ssize_t replay_read(struct replay *replay, void *buffer, size_t len, off_t *offset);

#endif
