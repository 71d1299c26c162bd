/* SPDX-License-Identifier: GPL-2.0 OR MIT */
#ifndef CRCX_CORE_X86_TUNING_H
#define CRCX_CORE_X86_TUNING_H

/* What this CPU wants: the numbers of planes of features.h, and CRCX_CPU_SLOW_ZMM */
unsigned int crcx_x86_tuning(void);

/*
 * The same for the CPU whose CPUID gives @vendor in ECX of leaf 0, and @signature in EAX of leaf 1
 */
unsigned int crcx_x86_tuning_of(unsigned int vendor, unsigned int signature);

#endif
