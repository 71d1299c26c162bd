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

#ifdef CONFIG_X86_64

#include <asm/cpufeature.h>
#include <asm/fpu/api.h>
#include <asm/simd.h>

#ifdef CONFIG_UML
/* UML keeps no vendor. CPUID leaf 0 spells "AuthenticAMD", and ends it in ECX. */
static inline bool crcx_cpu_is_amd(void)
{
	u32 leaf = 0, ending;

	asm("cpuid" : "+a"(leaf), "=c"(ending) : : "ebx", "edx");
	return ending == ('c' | 'A' << 8 | 'M' << 16 | 'D' << 24);
}
#else
#define crcx_cpu_is_amd()	(boot_cpu_data.x86_vendor == X86_VENDOR_AMD)
#endif

/* XCR0, the state that XSAVE covers. UML and the newest kernels have no cpu_has_xfeatures(). */
static inline u32 crcx_saved_state(void)
{
	u32 low = 0, high;

	if (boot_cpu_has(X86_FEATURE_XSAVE))
		asm volatile("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
	return low;
}

#define crcx_cpu_has(feature)	boot_cpu_has(X86_FEATURE_##feature)
#define crcx_fpu_usable()	may_use_simd()
#define crcx_fpu_begin()	kernel_fpu_begin()
#define crcx_fpu_end()		kernel_fpu_end()

#else /* There is no vector code. */

#define crcx_saved_state()	0
#define crcx_cpu_is_amd()	false
#define crcx_cpu_has(feature)	false
#define crcx_fpu_usable()	false
#define crcx_fpu_begin()	((void)0)
#define crcx_fpu_end()		((void)0)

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
#define CRCX_KUNIT_GENERATOR(name) const void *name(struct kunit *test, const void *prev, char *desc)
#endif

#endif
