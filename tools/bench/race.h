/* SPDX-License-Identifier: GPL-2.0 */
/* Timing contenders in turns, so that all see the same machine. */
#ifndef CRCX_BENCH_RACE_H
#define CRCX_BENCH_RACE_H

#include "core/types.h"

/* As a length: messages of 1 to 1500 bytes at any place, too many for a branch predictor */
#define MIX		0
#define MIX_COUNT	65536
/* They lie within this, which fits the first cache. */
#define MIX_SPAN	8192

extern struct mix_piece {
	u16 offset, len;
} mix[MIX_COUNT];

/* Hash the buffer, or the whole mix, @calls times, with init and final. Returns a result. */
typedef u64 (*run_fn)(const void *context, const u8 *p, size_t len, long calls);

/* Define a run_fn whose loops hold @call itself, so that nobody pays for a wrapper. */
#define DEFINE_RUN(name, call)								\
static __aligned(64) u64 name(const void *context, const u8 *p, size_t len, long calls)	\
{											\
	const u8 *start = p;								\
	u64 result = 0;									\
											\
	if (likely(len != MIX)) {							\
		while (calls--) {							\
			result = (call);						\
			asm volatile("" : : "r"(result) : "memory");			\
		}									\
		return result;								\
	}										\
	for (size_t i = 0; i < (size_t)calls * MIX_COUNT; i++) {			\
		p = start + mix[i % MIX_COUNT].offset;					\
		len = mix[i % MIX_COUNT].len;						\
		result = (i % MIX_COUNT ? result : 0) + (call);				\
	}										\
	return result;									\
}

/* A race has this many rounds, and a round keeps each contender's best turn. */
#define ROUNDS 7

struct contender {
	const char *name;
	run_fn run;
	const void *context;
	bool dirty; /* each turn starts with the vector registers' upper halves in use */
	u64 result;		/* set by race() */
	double gbps[ROUNDS];	/* likewise, in 10^9 bytes a second */
	long calls;
};

/* The median of the rounds, and the second lowest and second highest */
struct spread {
	double median, low, high;
};

/* The contender that is libcrcx. @crc is a handle. */
struct contender crcx_contender(const char *name, const void *crc);

/* Take turns for about @seconds in all. */
void race(struct contender *c, unsigned int count, const u8 *p, size_t len, double seconds);

/* Of @a's speed, or with @b, of its ratio to that */
struct spread spread_of(const struct contender *a, const struct contender *b);

/* At least @len bytes of noise, aligned to a page. This also draws the mix. */
u8 *noise(size_t len);

/* "16 B", "4 KiB", "1 MiB" or "mix", until the next call */
const char *size_name(size_t len);

/* A table of @count rows. That of contender i starts at @gbps[i * @stride]. */
void print_speeds(const char *title, const struct contender *c, unsigned int count,
		  const size_t *sizes, unsigned int size_count, const double *gbps, size_t stride);

#endif
