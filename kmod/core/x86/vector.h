/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * Vector operations for one vector length. The includer defines:
 *
 * VL		the length in bytes: 16 (SSE4.2 and PCLMULQDQ), 32 (AVX2 and
 *		VPCLMULQDQ) or 64 (AVX-512 F, BW, VL and VPCLMULQDQ)
 *
 * The kernel has no <immintrin.h>, and GCC and Clang name their builtins
 * differently, so each operation is one asm statement. The compiler still
 * allocates the registers, and the sanitizers still see every load.
 */
#ifndef CRCX_CORE_X86_VECTOR_H
#define CRCX_CORE_X86_VECTOR_H

#include "../tables.h"

#if VL == 16
#define __vector_code	__attribute__((__target__("sse4.2")))
#elif VL == 32
#define __vector_code	__attribute__((__target__("avx2")))
#else
#define __vector_code	__attribute__((__target__("avx512f,avx512bw,avx512vl")))
#endif

#define __vector_inline	__vector_code __always_inline

/* Arrays of vectors stay in registers only if every index is a constant. */
#ifdef __clang__
#define unrolled	_Pragma("clang loop unroll(full)")
#else
#define unrolled	_Pragma("GCC unroll 32")
#endif
#define for_each_unrolled(i, from, to) unrolled for ((i) = (from); (i) < (to); (i)++)

typedef u64 vec_t __attribute__((__vector_size__(VL)));
typedef u64 lane_t __attribute__((__vector_size__(16)));
typedef vec_t loose_vec_t __aligned(1) __attribute__((__may_alias__));
typedef lane_t loose_lane_t __aligned(1) __attribute__((__may_alias__));

/*
 * OP2 is "out = a op b", and OP1 an instruction whose operands are the same
 * with and without VEX. Mixing the two encodings would stall some CPUs.
 */
#if VL == 16
#define OP1(op)	op
#define OP2(op, reg, out, a, b) asm(op " %2, %0" : "=x"(out) : "0"(a), "x"(b))
#else
#define OP1(op)	"v" op
#define OP2(op, reg, out, a, b) asm("v" op " %2, %1, %0" : "=" reg(out) : reg(a), reg(b))
#endif

static const u8 byte_reversal[16] = { 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0 };

static __vector_inline lane_t lane_load(const void *p)
{
	return *(const loose_lane_t *)p;
}

static __vector_inline void prefetch_bytes(const u8 *p, int len)
{
	int i;

	for_each_unrolled(i, 0, (len + 63) / 64)
		__builtin_prefetch(p + 64 * i);
}

static __vector_inline lane_t lane_from(u64 low)
{
	lane_t a;

	asm(OP1("movq %1, %0") : "=x"(a) : "r"(low));
	return a;
}

static __vector_inline u64 lane_low(lane_t a)
{
	u64 low;

	asm(OP1("movq %1, %0") : "=r"(low) : "x"(a));
	return low;
}

static __vector_inline u64 lane_high(lane_t a)
{
	u64 high;

	asm(OP1("pextrq $1, %1, %0") : "=r"(high) : "x"(a));
	return high;
}

/* Message bytes as a polynomial: MSB first, the first byte is the top one. */
static __vector_inline lane_t lane_poly(lane_t a, bool lsb)
{
	if (!lsb)
		OP2("pshufb", "x", a, a, lane_load(byte_reversal));
	return a;
}

/* The sum of each half of @a times the same half of @k. */
static __vector_inline lane_t lane_mul(lane_t a, lane_t k)
{
	lane_t low, high;

	OP2("pclmulqdq $0x00,", "x", low, a, k);
	OP2("pclmulqdq $0x11,", "x", high, a, k);
	return low ^ high;
}

static __vector_inline vec_t vec_load(const void *p)
{
	return *(const loose_vec_t *)p;
}

/* @low in the first 8 bytes, and zeros. */
static __vector_inline vec_t vec_from(u64 low)
{
	vec_t a;

	asm(OP1("movq %1, %x0") : "=v"(a) : "r"(low));
	return a;
}

/* Two operations differ with the length: a lane repeated, and the sum of the lanes. */
#if VL == 16

static __vector_inline vec_t vec_repeat(const void *lane)
{
	return lane_load(lane);
}

static __vector_inline lane_t vec_sum(vec_t a)
{
	return a;
}

#elif VL == 32

static __vector_inline vec_t vec_repeat(const void *lane)
{
	vec_t a;

	asm("vbroadcasti128 %1, %0" : "=x"(a) : "m"(*(const loose_lane_t *)lane));
	return a;
}

static __vector_inline lane_t vec_sum(vec_t a)
{
	lane_t sum;

	asm("vextracti128 $1, %1, %0\n\t"
	    "vpxor %x1, %0, %0" : "=&x"(sum) : "x"(a));
	return sum;
}

#else

static __vector_inline vec_t vec_repeat(const void *lane)
{
	vec_t a;

	asm("vbroadcasti32x4 %1, %0" : "=v"(a) : "m"(*(const loose_lane_t *)lane));
	return a;
}

static __vector_inline lane_t vec_sum(vec_t a)
{
	lane_t sum;

	asm("vextracti64x4 $1, %1, %t0\n\t"
	    "vpxorq %t0, %t1, %t1\n\t"
	    "vextracti32x4 $1, %t1, %0\n\t"
	    "vpxorq %x1, %0, %0" : "=&x"(sum), "+v"(a));
	return sum;
}

#endif

static __vector_inline vec_t vec_xor3(vec_t a, vec_t b, vec_t c)
{
	if (VL < 64)
		return a ^ b ^ c;
	asm("vpternlogq $0x96, %2, %1, %0" : "+v"(a) : "v"(b), "v"(c));
	return a;
}

/* lane_poly() in every lane */
static __vector_inline vec_t vec_poly(vec_t a, bool lsb)
{
	if (!lsb)
		OP2("pshufb", "v", a, a, vec_repeat(byte_reversal));
	return a;
}

/* lane_mul() in every lane, plus @add */
static __vector_inline vec_t vec_mul_add(vec_t a, vec_t k, vec_t add)
{
	vec_t low, high;

	OP2("pclmulqdq $0x00,", "v", low, a, k);
	OP2("pclmulqdq $0x11,", "v", high, a, k);
	return vec_xor3(high, add, low);
}

#endif
