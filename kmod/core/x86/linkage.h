/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* How assembly code declares functions and constants, in the kernel and in each file format. */
#ifndef CRCX_CORE_X86_LINKAGE_H
#define CRCX_CORE_X86_LINKAGE_H

#if defined(__KERNEL__)
#include <linux/linkage.h>
#define READ_ONLY_SECTION	.section .rodata
#elif defined(__APPLE__)
#define SYM_FUNC_START(name)	.globl _##name; .p2align 4; _##name:
#define SYM_FUNC_END(name)
#define READ_ONLY_SECTION	.const
#elif defined(_WIN64)
#define SYM_FUNC_START(name)	.globl name; .p2align 4; name:
#define SYM_FUNC_END(name)
#define READ_ONLY_SECTION	.section .rdata, "dr"
#else
#include <cet.h>
#define SYM_FUNC_START(name)	.globl name; .type name, @function; .p2align 4; name:
#define SYM_FUNC_END(name)	.size name, . -name
#define READ_ONLY_SECTION	.section .note.GNU-stack, "", @progbits; .section .rodata
#endif

#ifndef __KERNEL__
#define RET			ret
#endif

#endif
