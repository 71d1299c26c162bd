/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The x86-64 implementations. */
#ifndef CRCX_CORE_X86_ROUTINES_H
#define CRCX_CORE_X86_ROUTINES_H

#include "../routine.h"

extern const struct crcx_routines crcx_x86_crc32, crcx_pclmul, crcx_pclmul_avx, crcx_vpclmul256,
				  crcx_vpclmul512, crcx_gfni512;

/* A pair of lanes gains nothing from a longer vector, so all code with AVX shares these. */
crcx_wide_routine crcx_wide_sse_msb, crcx_wide_sse_lsb, crcx_wide_avx_msb, crcx_wide_avx_lsb;

#endif
