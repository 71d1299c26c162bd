/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The table of implementations. The module, the tools and the tests all walk it. */
#ifndef CRCX_CORE_IMPL_H
#define CRCX_CORE_IMPL_H

#include "cpu-flags.h"
#include "routine.h"

/**
 * struct crcx_impl - one way to compute every model
 * @name: for impl= and for messages
 * @detail: distinguishes rows that share @name. The name selects the last such row that the CPU
 *	supports.
 * @needs: the CPU features that the code needs
 * @wants: if not 0, this row beats the earlier ones only on a CPU with one of these features
 * @routines: the code
 */
struct crcx_impl {
	const char *name, *detail;
	unsigned int needs, wants;
	const struct crcx_routines *routines;
};

/* From slowest to fastest. The first is slice-by-8, and the last has no name. */
extern const struct crcx_impl crcx_impls[];

#define crcx_for_each_impl(impl) for ((impl) = crcx_impls; (impl)->name; (impl)++)

static inline bool crcx_impl_usable(const struct crcx_impl *impl, unsigned int cpu)
{
	return !(impl->needs & ~cpu);
}

static inline bool crcx_impl_uses_vectors(const struct crcx_impl *impl)
{
	return impl->needs & (CRCX_CPU_PCLMUL | CRCX_CPU_PMULL);
}

/* In the library, the implementations xor and crc32 hand long messages to xor.c. */
static inline bool crcx_impl_uses_xor(const struct crcx_impl *impl)
{
	return impl != crcx_impls && !crcx_impl_uses_vectors(impl);
}

/* Return the name of the code that @impl runs for the model @m. */
static inline const char *crcx_impl_name(const struct crcx_impl *impl, const struct crcx_model *m)
{
	return m->width <= CRCX_FAST_WIDTH || crcx_impl_uses_vectors(impl) ? impl->name :
									     "bytewise";
}

const struct crcx_impl *crcx_impl_best(unsigned int cpu);

/* The implementation of this name, which @cpu may be unable to run, or NULL. */
const struct crcx_impl *crcx_impl_find(const char *name, unsigned int cpu);

/* Return those of the flags CRCX_CPU_TECHNIQUES that @cpu wants and that @impl has code for. */
unsigned int crcx_impl_techniques(const struct crcx_impl *impl, unsigned int cpu);

/* Return the fastest routine of @impl for @m, which has at most CRCX_FAST_WIDTH bits. */
crcx_routine *crcx_impl_routine(const struct crcx_impl *impl, unsigned int cpu,
				const struct crcx_model *m, const struct crcx_tables *t);

/* Switch the routine of @crc to thinning, if its model gains from that on @cpu. */
void crcx_impl_thin(struct crcx *crc, unsigned int cpu);

/* The routine that computes @m by @cpu's CRC instruction and uses no vector register, or NULL */
crcx_routine *crcx_scalar_instruction(unsigned int cpu, const struct crcx_model *m);

/* Return the shortest message for which @cpu should use the byte planes of @t. */
unsigned int crcx_planes_from(unsigned int cpu, const struct crcx_tables *t);

#endif
