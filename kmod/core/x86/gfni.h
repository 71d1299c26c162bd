/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The C side of planes.S, on 512 bits. */
#ifndef CRCX_CORE_X86_GFNI_H
#define CRCX_CORE_X86_GFNI_H

#include "../fold.h"

/* From this length on, it pays to fold up to a cache line first. */
#define ALIGN_FROM	8192
/* A message this long comes from memory, which feeds the shorter folding loop better. */
#define LONGEST		(64 << 20)

_Static_assert(ALIGN_FROM - VL >= CRCX_REACH, "what remains must be long enough for any shape");
_Static_assert(offsetof(struct crcx_planes, matrix) == CRCX_PLANES_MATRIX &&
	       offsetof(struct crcx_planes, fold) == CRCX_PLANES_FOLD &&
	       offsetof(struct crcx_planes, skew) == CRCX_PLANES_SKEW, "planes.S is out of step");

/*
 * Set *@sum to a message of whole vectors, moved to its end. @k_end is
 * the end of the table of multipliers.
 */
typedef void planes_fn(const struct crcx_planes *planes, u64 reg, const u8 *p, size_t len,
		       const u8 *k_end, struct crcx_lane *sum);

#define DECLARE(n, folds, columns, shortest)						\
	planes_fn crcx_planes##n##_msb, crcx_planes##n##_lsb;				\
	_Static_assert((shortest) >= ((n) + 1) * VL * ((folds) + (columns)), "too short");	\
	_Static_assert((shortest) % VL == 0 && (shortest) <= CRCX_REACH, "no such length");	\
	_Static_assert(((n) + 2) * VL * ((folds) + (columns)) <= CRCX_REACH, "out of reach");
CRCX_SHAPES(DECLARE)

/* Direct calls need no retpoline and no CFI type. */
#define CALL(n, ...)								\
	if (t->planes.count == (n))						\
		CRCX_ORDER(crcx_planes##n, lsb)(&t->planes, reg, p, len, to_end(t, 0), &whole);

/* Here the odd bytes come last, so that the planes' many loads stay aligned. */
static __vector_inline u64 planes(const struct crcx *crc, const u8 *p, size_t len, u64 reg,
				  bool lsb)
{
	const struct crcx_tables *t = crc->tables;
	size_t head = -(unsigned long)p % VL, odd;
	struct crcx_lane whole = { };
	lane_t sum;

	if (len >= LONGEST)
		return CRCX_ORDER(fold_long, lsb)(crc, p, len, reg);
	if (head && len >= ALIGN_FROM) {
		reg = crcx_unfinish(crc, barrett(crc, one_vector(t, p, head, reg, lsb), lsb), lsb);
		p += head;
		len -= head;
	}
	odd = len % VL;
	len -= odd;
	CRCX_SHAPES(CALL)
	sum = lane_load(&whole);
	if (odd)
		sum = lane_mul(sum, lane_load(near_by(t, odd))) ^
		      one_vector(t, p + len, odd, 0, lsb);
	return barrett(crc, sum, lsb);
}

#endif
