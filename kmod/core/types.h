/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The few kernel names that the core uses, for the kernel and for user space. */
#ifndef CRCX_CORE_TYPES_H
#define CRCX_CORE_TYPES_H

#include "target.h"

#ifdef __KERNEL__

#include <linux/kernel.h>
#include <linux/swab.h>
#include <linux/types.h>

#else

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/*
 * The sources are in the kernel's dialect, which -Wextra and -pedantic would find fault with. A
 * project that copies them should not need flags of its own for that.
 */
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#pragma GCC diagnostic ignored "-Wpedantic"
#pragma GCC diagnostic ignored "-Wunused-parameter"

typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;
typedef unsigned long long u64;

#ifndef __always_inline
#define __always_inline	inline __attribute__((__always_inline__))
#endif
#define noinline	__attribute__((__noinline__))
#define fallthrough	__attribute__((__fallthrough__))
#ifndef __aligned
#define __aligned(n)	__attribute__((__aligned__(n)))
#endif
#define __printf(f, a)	__attribute__((__format__(__printf__, f, a)))
#define likely(x)	__builtin_expect(!!(x), 1)
#define unlikely(x)	__builtin_expect(!!(x), 0)
#define ARRAY_SIZE(a)	(sizeof(a) / sizeof((a)[0]))
#define BIT(n)		(1UL << (n))
#define BIT_ULL(n)	(1ULL << (n))
#define swab64(x)	__builtin_bswap64(x)
/* With -std=c11, the plain word is no keyword. */
#define asm		__asm__

#endif

/* Arrays stay in registers only if every index is a constant. */
#ifdef __clang__
#define crcx_unrolled	_Pragma("clang loop unroll(full)")
#elif __GNUC__ >= 8
#define crcx_unrolled	_Pragma("GCC unroll 32")
#else
#define crcx_unrolled
#endif
#define for_each_unrolled(i, from, to) crcx_unrolled for ((i) = (from); (i) < (to); (i)++)

/* Ends the constraint of an asm input. Given the choice, Clang puts every value in memory. */
#ifdef __clang__
#define OR_MEMORY	""
#else
#define OR_MEMORY	"m"
#endif

/* Bytes at any alignment, the first in the lowest bits. */

static __always_inline u16 crcx_load16(const u8 *p)
{
	return p[0] | p[1] << 8;
}

static __always_inline u32 crcx_load32(const u8 *p)
{
	return p[0] | p[1] << 8 | p[2] << 16 | (u32)p[3] << 24;
}

static __always_inline u64 crcx_load64(const u8 *p)
{
	u64 word;

	__builtin_memcpy(&word, p, sizeof(word));
	return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? swab64(word) : word;
}

static __always_inline void crcx_store64(u8 *p, u64 word)
{
	if (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__)
		word = swab64(word);
	__builtin_memcpy(p, &word, sizeof(word));
}

#endif
