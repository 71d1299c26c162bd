// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Lists the implementations, and chooses the fastest routine for a CPU and a model. */
#include "arm64/routines.h"
#include "catalogue.h"
#include "impl.h"
#include "slice.h"
#include "x86/routines.h"

#define NEEDS_AVX (CRCX_CPU_PCLMUL | CRCX_CPU_AVX)
#define NEEDS_256 (NEEDS_AVX | CRCX_CPU_AVX2 | CRCX_CPU_VPCLMUL)
#define NEEDS_512 (NEEDS_256 | CRCX_CPU_AVX512)

/* The polynomials that CPUs have instructions for */
#define POLY_CRC32	0x04c11db7
#define POLY_CRC32C	0x1edc6f41

/* What each distance adds to the length from which thinning pays, as measured on Zen 3 */
#define THIN_BYTES_PER_DISTANCE 900

const struct crcx_impl crcx_impls[] = {
	{ "slice8", "", 0, 0, &crcx_slice8_routines },
#ifdef CRCX_XOR
	{ "xor", "", 0, 0, &crcx_slice8_routines },
#endif
#ifdef CRCX_X86_64
	{ "crc32", "", CRCX_CPU_CRC32, 0, &crcx_x86_crc32 },
	{ "pclmul", " (SSE)", CRCX_CPU_PCLMUL, 0, &crcx_pclmul },
	{ "pclmul", " (AVX)", NEEDS_AVX, 0, &crcx_pclmul_avx },
	{ "vpclmul256", "", NEEDS_256, 0, &crcx_vpclmul256 },
	{ "vpclmul512", "", NEEDS_512, 0, &crcx_vpclmul512 },
	{ "gfni512", "", NEEDS_512 | CRCX_CPU_GFNI, CRCX_CPU_GFNI_PLANES, &crcx_gfni512 },
#endif
#ifdef CRCX_ARM64
	{ "crc32", "", CRCX_CPU_CRC32, 0, &crcx_arm64_crc32 },
	{ "pmull", "", CRCX_CPU_PMULL, 0, &crcx_pmull },
	{ "pmull-eor3", "", CRCX_CPU_PMULL | CRCX_CPU_EOR3, 0, &crcx_pmull_eor3 },
#endif
	{ }
};

const struct crcx_impl *crcx_impl_best(unsigned int cpu)
{
	const struct crcx_impl *impl, *best = crcx_impls;

	crcx_for_each_impl(impl)
		if (crcx_impl_usable(impl, cpu) && (!impl->wants || impl->wants & cpu))
			best = impl;
	return best;
}

const struct crcx_impl *crcx_impl_find(const char *name, unsigned int cpu)
{
	const struct crcx_impl *impl, *found = NULL;

	if (crcx_name_after(name))
		return NULL;
	crcx_for_each_impl(impl)
		if (crcx_name_in(name, impl->name) && (!found || crcx_impl_usable(impl, cpu)))
			found = impl;
	return found;
}

unsigned int crcx_impl_techniques(const struct crcx_impl *impl, unsigned int cpu)
{
	unsigned int has = 0;

	if (impl->routines->planes[0])
		has |= impl->needs & CRCX_CPU_GFNI ? CRCX_CPU_GFNI_PLANES : CRCX_CPU_NIBBLE_PLANES;
	if (impl->routines->thinned[0])
		has |= CRCX_CPU_THINNING;
	if (crcx_impl_uses_xor(impl))
		has |= CRCX_CPU_XOR;
	return cpu & has;
}

static bool planes_pay(const struct crcx_impl *impl, unsigned int cpu, const struct crcx_tables *t)
{
#ifdef CRCX_X86_64
	if (impl->needs & CRCX_CPU_GFNI)
		return t->planes.count &&
		       t->planes.count <= crcx_cpu_get(CRCX_CPU_GFNI_PLANES, cpu);
	return t->nibbles.count && t->nibbles.count <= crcx_cpu_get(CRCX_CPU_NIBBLE_PLANES, cpu);
#else
	return false;
#endif
}

/*
 * On a CPU where only a few byte planes beat folding, the gain for each byte is smaller. A message
 * must then be longer to win back the cost of its last rows.
 */
unsigned int crcx_planes_from(unsigned int cpu, const struct crcx_tables *t)
{
#ifdef CRCX_X86_64
	unsigned int from = t->planes.shortest;

	if (crcx_cpu_get(CRCX_CPU_GFNI_PLANES, cpu) < CRCX_MAX_PLANES)
		from *= t->planes.count;
	return from < CRCX_REACH ? from : CRCX_REACH;
#else
	return 0;
#endif
}

static crcx_routine *instruction_for(const struct crcx_routines *routines,
				     const struct crcx_model *m)
{
	if (m->width != 32 || !m->refin)
		return NULL;
	if (m->poly.lo == POLY_CRC32C)
		return routines->crc32c;
	return m->poly.lo == POLY_CRC32 ? routines->crc32 : NULL;
}

crcx_routine *crcx_impl_routine(const struct crcx_impl *impl, unsigned int cpu,
				const struct crcx_model *m, const struct crcx_tables *t)
{
	const struct crcx_routines *routines = impl->routines;

	if (routines->planes[m->refin] && planes_pay(impl, cpu, t))
		return routines->planes[m->refin];
	if (cpu & CRCX_CPU_CRC32 && instruction_for(routines, m))
		return instruction_for(routines, m);
	return routines->usual[m->refin];
}

void crcx_impl_thin(struct crcx *crc, unsigned int cpu)
{
#ifdef CRCX_THINNING
	const struct crcx_routines *routines = crc->impl->routines;
	const struct crcx_distances *d = &crc->tables->thinning.near;
	const bool lsb = crc->model.refin;

	/* Folding beside the CRC instruction is faster still. */
	if (!(cpu & CRCX_CPU_THINNING) || !routines->thinned[lsb] || !d->count ||
	    crc->routine == routines->crc32c)
		return;
	/* The thinned part has to win back the time that the two ends lose. */
	crc->thin_from = crcx_longest_distance(d) * routines->vector_size +
			 THIN_BYTES_PER_DISTANCE * (d->count + 2);
	/* Byte planes are harder to beat than plain folding. */
	if (crc->routine == routines->planes[lsb])
		crc->thin_from += crc->thin_from / 4;
	crc->unthinned = crc->routine;
	crc->routine = routines->thinned[lsb];
#endif
}

crcx_routine *crcx_scalar_instruction(unsigned int cpu, const struct crcx_model *m)
{
	return instruction_for(crcx_impl_best(cpu & CRCX_CPU_CRC32)->routines, m);
}
