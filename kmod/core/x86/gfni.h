/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The C side of planes.S, on 512 bits. */
#ifndef CRCX_CORE_X86_GFNI_H
#define CRCX_CORE_X86_GFNI_H

#include "../fold.h"
#include "shapes.h"

/* From this length on, it pays to fold up to a cache line first. */
#define ALIGN_FROM	(10 << 10)
/* A message this long comes from memory, which feeds the shorter folding loop better. */
#define LONGEST		(64 << 20)

_Static_assert(2 * CRCX_RING * 2 * VL <= CRCX_REACH, "the shortest message is out of reach");
_Static_assert(ALIGN_FROM - VL >= CRCX_REACH, "what remains must be long enough for any shape");
_Static_assert(offsetof(struct crcx_planes, matrix) == CRCX_PLANES_MATRIX &&
	       offsetof(struct crcx_planes, fold) == CRCX_PLANES_FOLD &&
	       offsetof(struct crcx_planes, skew) == CRCX_PLANES_SKEW, "planes.S is out of step");

/* planes.S takes its arguments as on Unix. On Windows, the caller saves what that may overwrite. */
#ifdef _WIN64
#define __unix_call __attribute__((__sysv_abi__))
#else
#define __unix_call
#endif

/*
 * Set *@sum to a message of whole vectors, moved to its end. It has at least 2 * CRCX_RING
 * rows. @k_end is the end of the table of multipliers.
 */
typedef __unix_call void planes_fn(const struct crcx_planes *planes, u64 reg, const u8 *p,
				   size_t len, const u8 *k_end, struct crcx_lane *sum);

#define DECLARE(n, folds, lags)								\
	planes_fn crcx_planes##n##_msb, crcx_planes##n##_lsb;				\
	_Static_assert(CRCX_LAG(n, lags, 0) == CRCX_RING && (folds) <= 1, "no such shape");
CRCX_SHAPES(DECLARE)

/* Direct calls need no retpoline and no CFI type. */
#define CALL(n, ...)								\
	if (t->planes.count == (n))						\
		CRCX_ORDER(crcx_planes##n, lsb)(&t->planes, reg, p, len, to_end(t, 0), &whole);

/* Here the odd bytes come last, so that an aligned message stays so. */
static __vector_inline u64 planes(const struct crcx *crc, const u8 *p, size_t len, u64 reg,
				  bool lsb)
{
	const struct crcx_tables *t = crc->tables;
	size_t odd = len % VL;
	struct crcx_lane whole;
	lane_t sum;

	len -= odd;
	CRCX_SHAPES(CALL)
	sum = lane_load(&whole);
	if (odd)
		sum = lane_mul(sum, lane_load(near_by(t, odd))) ^
		      one_vector(t, p + len, odd, 0, lsb);
	return barrett(crc, sum, lsb);
}

CRCX_DEFINE_ORDERS(static __vector_code noinline, planes, planes)

static __vector_inline u64 long_planes(const struct crcx *crc, const u8 *p, size_t len, u64 reg,
				       bool lsb)
{
	size_t head = -(uintptr_t)p % VL;

	if (likely(len < ALIGN_FROM))
		return CRCX_ORDER(planes, lsb)(crc, p, len, reg);
	if (len >= LONGEST)
		return CRCX_ORDER(fold_long, lsb)(crc, p, len, reg);
	if (head) {
		lane_t sum = one_vector(crc->tables, p, head, reg, lsb);

		reg = crcx_unfinish(crc, barrett(crc, sum, lsb), lsb);
	}
	return CRCX_ORDER(planes, lsb)(crc, p + head, len - head, reg);
}

#endif
