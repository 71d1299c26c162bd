// SPDX-License-Identifier: GPL-2.0 OR MIT
#include <stdlib.h>
#include <string.h>

#include "cpu.h"

#ifdef __x86_64__
#define has(feature) __builtin_cpu_supports(feature)

unsigned int crcx_cpu_features(void)
{
	unsigned int cpu = 0;

	if (has("pclmul") && has("ssse3") && has("sse4.1") && has("sse4.2"))
		cpu |= CRCX_CPU_PCLMUL;
	if (has("avx2"))
		cpu |= CRCX_CPU_AVX2;
	if (has("avx512f") && has("avx512bw") && has("avx512vl"))
		cpu |= CRCX_CPU_AVX512;
	if (has("vpclmulqdq"))
		cpu |= CRCX_CPU_VPCLMUL;
	if (has("gfni"))
		cpu |= CRCX_CPU_GFNI;
	if (__builtin_cpu_is("amd"))
		cpu |= CRCX_CPU_CHEAP_GFNI;
	return cpu;
}
#else
unsigned int crcx_cpu_features(void)
{
	return 0;
}
#endif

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

	impl = name ? crcx_impl_find(name) : crcx_impl_best(cpu);
	if (impl && crcx_impl_usable(impl, cpu))
		return impl;
	crcx_for_each_impl(impl)
		if (crcx_impl_usable(impl, cpu))
			strcat(strcat(usable, ", "), impl->name);
	crcx_refuse(why, "CRCX_IMPL=%.64s: no such implementation on this CPU (it has: %s)", name, usable);
	return NULL;
}
