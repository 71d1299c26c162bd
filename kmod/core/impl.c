// SPDX-License-Identifier: GPL-2.0 OR MIT
#include "catalogue.h"
#include "impl.h"

#define NEEDS_256 (CRCX_CPU_PCLMUL | CRCX_CPU_AVX2 | CRCX_CPU_VPCLMUL)
#define NEEDS_512 (NEEDS_256 | CRCX_CPU_AVX512)

const struct crcx_impl crcx_impls[] = {
	{ "slice8", 0, 0, crcx_slice8 },
#ifdef __x86_64__
	{ "pclmul", CRCX_CPU_PCLMUL, 0, crcx_pclmul },
	{ "vpclmul256", NEEDS_256, 0, crcx_vpclmul256 },
	{ "vpclmul512", NEEDS_512, 0, crcx_vpclmul512 },
	{ "gfni512", NEEDS_512 | CRCX_CPU_GFNI, CRCX_CPU_CHEAP_GFNI, crcx_gfni512 },
#endif
	{ }
};

const struct crcx_impl *crcx_impl_best(unsigned int cpu)
{
	const struct crcx_impl *impl, *best = crcx_impls;

	crcx_for_each_impl(impl)
		if (crcx_impl_usable(impl, cpu) && !(impl->wants & ~cpu))
			best = impl;
	return best;
}

const struct crcx_impl *crcx_impl_find(const char *name)
{
	const struct crcx_impl *impl;

	if (crcx_name_after(name))
		return NULL;
	crcx_for_each_impl(impl)
		if (crcx_name_in(name, impl->name))
			return impl;
	return NULL;
}
