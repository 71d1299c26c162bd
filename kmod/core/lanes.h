/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * The vector types, and what needs no instruction of its own. An architecture's
 * vector.h defines VL, the length of a vector in bytes, and __vector_code, the
 * attribute of a function that holds one. It includes this, and adds:
 *
 * lane_from(), vec_from()	a u64 in the first 8 bytes, and zeros
 * lane_low(), lane_high()	a half of a lane
 * lane_up(), lane_down()	a lane shifted by 8 bytes, towards its high or its low half
 * lane_shuffle(), vec_shuffle()	in each lane, the bytes that an index picks, or 0 for 0xff
 * lane_mul_low(), lane_mul_high()	the carry-less product of the same half of two lanes
 * vec_mul_add()		in each lane both those products, plus a third vector
 * vec_add_aligned()		a vector plus one from an address that is a multiple of VL
 * vec_repeat()			a lane from memory, in every lane
 * vec_sum()			the sum of the lanes
 * vec_load_first()		if VL is above 16: 17 to VL bytes, and zeros
 *
 * The kernel has no intrinsics, and GCC and Clang name their builtins differently, so each
 * is an asm statement. The compiler still allocates the registers.
 */
#ifndef CRCX_CORE_LANES_H
#define CRCX_CORE_LANES_H

#include "types.h"

#define __vector_inline	__vector_code __always_inline

typedef u64 vec_t __attribute__((__vector_size__(VL)));
typedef u64 lane_t __attribute__((__vector_size__(16)));
typedef vec_t aliased_vec_t __attribute__((__may_alias__));
typedef vec_t loose_vec_t __aligned(1) __attribute__((__may_alias__));
typedef lane_t loose_lane_t __aligned(1) __attribute__((__may_alias__));

/* sparse takes a vector for a single word. */
#ifdef __CHECKER__
#define word_of(a, i)		(a)
#define lane_of(low, high)	(low)
#else
#define word_of(a, i)		((a)[i])
#define lane_of(low, high)	((lane_t){ low, high })
#endif

/* A lane loaded from index n of this array is the shuffle that shifts a lane down by n bytes. */
static const u8 shift_shuffles[32] __aligned(32) = {
	0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, [16 ... 31] = 0xff
};

static __vector_inline lane_t lane_load(const void *p)
{
	return *(const loose_lane_t *)p;
}

static __vector_inline vec_t vec_load(const void *p)
{
	return *(const loose_vec_t *)p;
}

static __vector_inline void prefetch_bytes(const u8 *p, int len)
{
	int i;

	for_each_unrolled(i, 0, (len + 63) / 64)
		__builtin_prefetch(p + 64 * i);
}

#endif
