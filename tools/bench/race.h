/* SPDX-License-Identifier: GPL-2.0 */
/* Timing contenders in turns, so that all see the same machine. */
#ifndef CRCX_BENCH_RACE_H
#define CRCX_BENCH_RACE_H

#include "core/types.h"

/* Hash the buffer @calls times, with init and final, and return the last result. */
typedef u64 (*run_fn)(const void *context, const u8 *p, size_t len, long calls);

struct contender {
	const char *name;
	run_fn run;
	const void *context;
	u64 result;		/* set by race() */
	double gbps;		/* likewise: the best turn, in 10^9 bytes a second */
	long calls;
};

/* Define a run_fn whose loop holds @call itself, so that nobody pays for a wrapper. */
#define DEFINE_RUN(name, call)							\
static u64 name(const void *context, const u8 *p, size_t len, long calls)	\
{										\
	u64 result = 0;								\
										\
	while (calls--) {							\
		result = (call);						\
		asm volatile("" : : "r"(result) : "memory");			\
	}									\
	return result;								\
}

/* The contender that is crcx in this process. @crc is a struct crcx. */
struct contender core_contender(const char *name, const void *crc);

/* Take turns for about @seconds in all, and at least twice each. */
void race(struct contender *c, unsigned int count, const u8 *p, size_t len, double seconds);

/* @len bytes of noise, aligned to a page */
u8 *noise(size_t len);

/* Print "16 B", "4 KiB" or "1 MiB" in a column. */
void print_size(size_t len);
#define COLUMN 9

#endif
