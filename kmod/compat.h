/* SPDX-License-Identifier: GPL-2.0 */
/*
 * All that differs between kernel versions and architectures.
 *
 * The shash interface needs nothing here. Newer kernels turn final() into a
 * finup() of no data, and buffer partial blocks for drivers that ask; crcx has
 * a finup() and a block size of 1.
 */
#ifndef CRCX_COMPAT_H
#define CRCX_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/version.h>

#include "core/features.h"

/* crcx_with_vectors(STATEMENT) runs it with the vector registers, if crcx_vectors_usable(). */

#if defined(CRCX_X86_64)

#include <asm/cpufeature.h>
#include <asm/fpu/api.h>
#include <asm/simd.h>

/* XCR0, the state that XSAVE covers. UML has no cpu_has_xfeatures(). */
static inline u32 crcx_saved_state(void)
{
	u32 low = 0, high;

	if (boot_cpu_has(X86_FEATURE_XSAVE))
		asm volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
	return low;
}

#define crcx_vectors_usable()	may_use_simd()
#define crcx_with_vectors(statement) do {	\
	kernel_fpu_begin();			\
	statement;				\
	kernel_fpu_end();			\
} while (0)

#elif defined(CRCX_ARM64)

#include <asm/cpufeature.h>
#include <asm/neon.h>
#include <asm/simd.h>

#define crcx_vectors_usable()	may_use_simd()
/* Newer kernels save the registers in a buffer of the caller's. */
#ifdef scoped_ksimd
#define crcx_with_vectors(statement) ({ scoped_ksimd() statement; })
#else
#define crcx_with_vectors(statement) do {	\
	kernel_neon_begin();			\
	statement;				\
	kernel_neon_end();			\
} while (0)
#endif

#else /* There is no vector code. */

#define crcx_vectors_usable()		false
#define crcx_with_vectors(statement)	statement

#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
/* Under a name of ours, as stable kernels may gain the real one. */
static inline void crcx_hrtimer_setup(struct hrtimer *timer,
				      enum hrtimer_restart (*function)(struct hrtimer *),
				      clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#else
#define crcx_hrtimer_setup hrtimer_setup
#endif

/* The parameters of a generator for KUNIT_CASE_PARAM() */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 18, 0)
#define CRCX_KUNIT_GENERATOR(name) const void *name(const void *prev, char *desc)
#else
#define CRCX_KUNIT_GENERATOR(name) \
	const void *name(struct kunit *test, const void *prev, char *desc)
#endif

#endif
