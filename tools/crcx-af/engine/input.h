/* SPDX-License-Identifier: GPL-2.0 */
/* Getting the bytes of a file to a hasher. Each call returns false with a failure. */
#ifndef CRCX_AF_INPUT_H
#define CRCX_AF_INPUT_H

#include <sys/stat.h>

#include "job.h"

/**
 * struct input - an open file
 * @fd: the descriptor
 * @st: as it was when opened; st_size is also set for a block device, and else 0
 * @start: where the message starts, for a file with a size
 * @expected: the length of the message if the size is true, or 0
 */
struct input {
	int fd;
	struct stat st;
	off_t start;
	u64 expected;
};

/* Open the job's file, at the start of its range. */
bool input_open(struct input *in, struct job *job, struct hasher *h);

/*
 * Hash up to *@len bytes from *@offset, or without one from the file's position.
 * Sets *@len to their number, which is less only at the end of the file.
 */
bool input_hash(const struct input *in, const struct job *job, struct hasher *h, off_t *offset,
		u64 *len, struct crcx_u128 *values, struct failure *failure);

/* Fail the job if its job->size bytes were not all that it should have had. Close the file. */
void input_close(struct input *in, struct job *job);

#define SHRANK "the file shrank while it was read"

#endif
