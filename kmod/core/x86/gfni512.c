// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Byte planes for long messages, and folding on 512 bits for the rest. */
#define VL 64
#include "fold.h"

/* From this length on, it pays to fold up to a cache line first. */
#define ALIGN_FROM	8192
/* A message this long comes from memory, which feeds the shorter folding loop better. */
#define LONGEST		(64 << 20)

_Static_assert(ALIGN_FROM - VL >= CRCX_REACH, "what remains must be long enough for any shape");
_Static_assert(offsetof(struct crcx_planes, matrix) == CRCX_PLANES_MATRIX &&
	       offsetof(struct crcx_planes, fold) == CRCX_PLANES_FOLD &&
	       offsetof(struct crcx_planes, skew) == CRCX_PLANES_SKEW, "planes.S is out of step");

/*
 * Set *@sum to all whole vectors of the message, moved to its end. @k_end is
 * the end of the table of multipliers.
 */
typedef void planes_fn(const struct crcx_planes *planes, u64 reg, const u8 *p, size_t len,
		       const u8 *k_end, struct crcx_lane *sum);

#define DECLARE(n, folds, columns, shortest)						\
	planes_fn crcx_planes##n##_msb, crcx_planes##n##_lsb;				\
	_Static_assert((shortest) >= ((n) + 1) * VL * ((folds) + (columns)), "too short");	\
	_Static_assert(((n) + 2) * VL * ((folds) + (columns)) <= CRCX_REACH, "out of reach");
CRCX_SHAPES(DECLARE)

/* Direct calls need no retpoline and no CFI type. */
#define CALL(n, ...)									\
	if (planes->count == (n))							\
		(lsb ? crcx_planes##n##_lsb : crcx_planes##n##_msb)(planes, reg, p, len,	\
								    to_end(t, 0), &sum);

static __vector_inline u64 planes_order(const struct crcx_tables *t, u64 reg, const u8 *p,
					size_t len, bool lsb)
{
	const struct crcx_planes *planes = &t->vector.planes;
	struct crcx_lane sum = { };

	CRCX_SHAPES(CALL)
	return finish_lanes(t, lane_load(&sum), ending_of(p + len - len % VL, len % VL), lsb);
}

static __vector_code noinline u64 planes(const struct crcx_tables *t, u64 reg, const u8 *p,
					 size_t len)
{
	size_t head = -(unsigned long)p % VL;

	if (head && len >= ALIGN_FROM) {
		reg = crcx_vpclmul512(t, reg, p, head);
		p += head;
		len -= head;
	}
	return t->refin ? planes_order(t, reg, p, len, true) : planes_order(t, reg, p, len, false);
}

__vector_code u64 crcx_gfni512(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len)
{
	if (unlikely(len >= t->vector.planes.shortest) && len < LONGEST)
		return planes(t, reg, p, len);
	return fold(t, reg, p, len);
}
