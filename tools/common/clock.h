/* SPDX-License-Identifier: GPL-2.0 */
/* A monotonic clock, for measuring how long something takes. */
#ifndef CRCX_COMMON_CLOCK_H
#define CRCX_COMMON_CLOCK_H

#include <time.h>

/* Seconds since some fixed moment */
static inline double now(void)
{
	struct timespec t;

	clock_gettime(CLOCK_MONOTONIC, &t);
	return t.tv_sec + t.tv_nsec * 1e-9;
}

#endif
