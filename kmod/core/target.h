/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * Says which parts of the core are compiled, for C and for assembly.
 *
 * Only the compiler's own macros decide this. A build compiles the files of every architecture, and
 * those of the others come out empty. So no build system has to know the target, and one command
 * can compile for two, as for a universal macOS binary.
 */
#ifndef CRCX_CORE_TARGET_H
#define CRCX_CORE_TARGET_H

/* x32 and Windows' Arm64EC also define __x86_64__, but planes.S can serve neither. */
#if defined(__x86_64__) && !defined(__ILP32__) && !defined(__arm64ec__)
#define CRCX_X86_64
/* The arm64 code takes its lanes as little-endian. */
#elif defined(__AARCH64EL__) && (!defined(__KERNEL__) || defined(CONFIG_KERNEL_MODE_NEON))
#define CRCX_ARM64
#endif

/*
 * Thinning (thin.h) and the implementation xor (xor.c) pay mostly on messages of several pages, and
 * xor needs more stack than the kernel has. AF_ALG and dm-integrity hand the module at most one
 * page at a time, so the module has neither of them, nor the search for their distances.
 */
#ifndef __KERNEL__
#define CRCX_THINNING
#define CRCX_XOR
#endif

#endif
