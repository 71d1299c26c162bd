// SPDX-License-Identifier: GPL-2.0 OR MIT
#include <stdlib.h>
#include <string.h>

#include "cpu.h"

#if defined(CRCX_X86_64)
#include "core/x86/tuning.h"

#define has(feature) __builtin_cpu_supports(feature)

static unsigned int detect(void)
{
	unsigned int cpu = crcx_x86_tuning();

	/* Another library's constructor may call us before ours has run. */
	__builtin_cpu_init();
	if (has("pclmul") && has("ssse3") && has("sse4.1") && has("sse4.2"))
		cpu |= CRCX_CPU_PCLMUL;
	if (has("sse4.2"))
		cpu |= CRCX_CPU_CRC32;
	if (has("avx"))
		cpu |= CRCX_CPU_AVX;
	if (has("avx2"))
		cpu |= CRCX_CPU_AVX2;
	if (has("avx512f") && has("avx512bw") && has("avx512vl"))
		cpu |= CRCX_CPU_AVX512;
	if (has("vpclmulqdq"))
		cpu |= CRCX_CPU_VPCLMUL;
	if (has("gfni"))
		cpu |= CRCX_CPU_GFNI;
	return cpu;
}
#elif defined(CRCX_ARM64)
#include <sys/auxv.h>

static unsigned int detect(void)
{
	unsigned long has = getauxval(AT_HWCAP);

	return (has & HWCAP_CRC32 ? CRCX_CPU_CRC32 : 0) | (has & HWCAP_PMULL ? CRCX_CPU_PMULL : 0) |
	       (has & HWCAP_SHA3 ? CRCX_CPU_EOR3 : 0);
}
#else
static unsigned int detect(void)
{
	return 0;
}
#endif

/* In a virtual machine, asking takes as long as building the tables. */
unsigned int crcx_cpu_features(void)
{
	static _Atomic unsigned int known;

	if (!known)
		known = detect();
	return known;
}

const char *crcx_forced_impl(void)
{
	const char *name = secure_getenv("CRCX_IMPL");

	return name && *name && strcmp(name, "auto") ? name : NULL;
}

const struct crcx_impl *crcx_default_impl(struct crcx_why *why)
{
	unsigned int cpu = crcx_cpu_features();
	const char *name = crcx_forced_impl();
	const struct crcx_impl *impl;
	char usable[128] = "auto";

	impl = name ? crcx_impl_find(name, cpu) : crcx_impl_best(cpu);
	if (impl && crcx_impl_usable(impl, cpu))
		return impl;
	crcx_for_each_impl(impl)
		if (crcx_impl_usable(impl, cpu) && impl == crcx_impl_find(impl->name, cpu))
			strcat(strcat(usable, ", "), impl->name);
	crcx_refuse(why, "CRCX_IMPL=%.64s: no such implementation on this CPU (it has: %s)", name,
		    usable);
	return NULL;
}
