/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* What a CPU offers and wants, in one unsigned int. */
#ifndef CRCX_CORE_CPU_FLAGS_H
#define CRCX_CORE_CPU_FLAGS_H

#include "types.h"

/* x86-64. A vector length counts only if its registers are saved. */
#define CRCX_CPU_PCLMUL		BIT(0)	/* with SSSE3, SSE4.1 and SSE4.2 */
#define CRCX_CPU_AVX		BIT(1)
#define CRCX_CPU_AVX2		BIT(2)
#define CRCX_CPU_AVX512		BIT(3)	/* F, BW and VL */
#define CRCX_CPU_VPCLMUL	BIT(4)
#define CRCX_CPU_GFNI		BIT(5)
/* 512-bit registers lower its clock, for whatever runs next. */
#define CRCX_CPU_SLOW_ZMM	BIT(6)

/* arm64 */
#define CRCX_CPU_PMULL		BIT(7)
#define CRCX_CPU_EOR3		BIT(8)

/* Instructions for CRC-32C, and on arm64 for CRC-32 too */
#define CRCX_CPU_CRC32		BIT(9)

/* Loads are so much faster than multiplies that thinning (thin.h) beats plain folding. */
#define CRCX_CPU_THINNING	BIT(10)

/* Without a multiplier, XOR (xor.c) beats the tables. No CPU needs to set this. */
#define CRCX_CPU_XOR		BIT(11)

/* Up to how many byte planes beat folding, by GFNI and by nibble look-ups: 0 to 15 */
#define CRCX_CPU_GFNI_PLANES	(15U << 16)
#define CRCX_CPU_NIBBLE_PLANES	(15U << 20)

/* The techniques that only some CPUs want, and whose constants take a search or extra tables */
#define CRCX_CPU_TECHNIQUES	(CRCX_CPU_THINNING | CRCX_CPU_XOR | CRCX_CPU_GFNI_PLANES | \
				 CRCX_CPU_NIBBLE_PLANES)

#define crcx_cpu_put(field, n)		((n) * ((field) / 15))
#define crcx_cpu_get(field, cpu)	(((cpu) & (field)) / ((field) / 15))

#endif
