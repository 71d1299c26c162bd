/* SPDX-License-Identifier: GPL-2.0 */
/* A struct crcx_u128 as an unsigned integer, for periods. */
#ifndef CRCX_FRAME_INTEGER_H
#define CRCX_FRAME_INTEGER_H

#include "core/u128.h"

static inline bool int_less(struct crcx_u128 a, struct crcx_u128 b)
{
	return a.hi < b.hi || (a.hi == b.hi && a.lo < b.lo);
}

static inline struct crcx_u128 int_subtract(struct crcx_u128 a, struct crcx_u128 b)
{
	return (struct crcx_u128){ a.lo - b.lo, a.hi - b.hi - (a.lo < b.lo) };
}

/* Leave the quotient in *@a, and return the remainder. */
struct crcx_u128 int_divide(struct crcx_u128 *a, struct crcx_u128 b);

/* The least common multiple, which must be below 2^128 - 1 or equal to @b */
struct crcx_u128 int_lcm(struct crcx_u128 a, struct crcx_u128 b);

/* Write the prime factors of 2^@d - 1, with repeats, and return their number. @d is 1 to 128. */
unsigned int mersenne_factors(struct crcx_u128 primes[128], unsigned int d);

#endif
