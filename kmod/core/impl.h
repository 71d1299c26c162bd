/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The table of implementations. The module, the tools and the tests all walk it. */
#ifndef CRCX_CORE_IMPL_H
#define CRCX_CORE_IMPL_H

#include "tables.h"

/* What a CPU offers. A vector length counts only if its registers are saved. */
#define CRCX_CPU_PCLMUL		BIT(0)	/* with SSSE3, SSE4.1 and SSE4.2 */
#define CRCX_CPU_AVX2		BIT(1)
#define CRCX_CPU_AVX512		BIT(2)	/* F, BW and VL */
#define CRCX_CPU_VPCLMUL	BIT(3)
#define CRCX_CPU_GFNI		BIT(4)
/* Four affine transforms take no longer than one carry-less multiply: AMD Zen. */
#define CRCX_CPU_CHEAP_GFNI	BIT(5)

/**
 * struct crcx_impl - one way to compute every model up to CRCX_FAST_WIDTH bits
 * @name: for impl= and for messages
 * @needs: it runs only on a CPU with these; 0 means no vector registers
 * @wants: it beats the rows before it only on a CPU that also has these
 * @update: the register after @len more bytes, of any length and alignment
 */
struct crcx_impl {
	const char *name;
	unsigned int needs, wants;
	u64 (*update)(const struct crcx_tables *t, u64 reg, const u8 *p, size_t len);
};

/* From slowest to fastest. The first is slice-by-8, and the last has no name. */
extern const struct crcx_impl crcx_impls[];

#define crcx_for_each_impl(impl) for ((impl) = crcx_impls; (impl)->name; (impl)++)

static inline bool crcx_impl_usable(const struct crcx_impl *impl, unsigned int cpu)
{
	return !(impl->needs & ~cpu);
}

const struct crcx_impl *crcx_impl_best(unsigned int cpu);

/* The implementation of this name, or NULL. */
const struct crcx_impl *crcx_impl_find(const char *name);

#endif
