// SPDX-License-Identifier: GPL-2.0
/* Finds out which instructions this CPU has and this kernel allows. */
#include "compat.h"
#include "module.h"

#if defined(CRCX_X86_64)

#include "core/x86/tuning.h"

#define has(feature)	boot_cpu_has(X86_FEATURE_##feature)

/* Bits of XCR0: SSE and AVX, and with them the three parts of AVX-512. */
#define STATE_YMM	0x06
#define STATE_ZMM	0xe6

unsigned int __init crcx_cpu_detect(void)
{
	unsigned int cpu = crcx_x86_tuning();
	u32 saved = crcx_saved_state();

	if (has(PCLMULQDQ) && has(SSSE3) && has(XMM4_1) && has(XMM4_2))
		cpu |= CRCX_CPU_PCLMUL;
	if (has(XMM4_2))
		cpu |= CRCX_CPU_CRC32;
	if (has(AVX) && (saved & STATE_YMM) == STATE_YMM)
		cpu |= has(AVX2) ? CRCX_CPU_AVX | CRCX_CPU_AVX2 : CRCX_CPU_AVX;
	if (has(AVX512F) && has(AVX512BW) && has(AVX512VL) && (saved & STATE_ZMM) == STATE_ZMM)
		cpu |= CRCX_CPU_AVX512;
	if (has(VPCLMULQDQ))
		cpu |= CRCX_CPU_VPCLMUL;
	if (has(GFNI))
		cpu |= CRCX_CPU_GFNI;
	return cpu;
}

#elif defined(CRCX_ARM64)

unsigned int __init crcx_cpu_detect(void)
{
	return (cpu_have_named_feature(CRC32) ? CRCX_CPU_CRC32 : 0) |
	       (cpu_have_named_feature(PMULL) ? CRCX_CPU_PMULL : 0) |
	       (cpu_have_named_feature(SHA3) ? CRCX_CPU_EOR3 : 0);
}

#else

unsigned int __init crcx_cpu_detect(void)
{
	return 0;
}

#endif
