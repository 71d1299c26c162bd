// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>

#include "common/report.h"
#include "cpu.h"

#ifdef __x86_64__
#define has(feature) __builtin_cpu_supports(feature)

unsigned int cpu_features(void)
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
unsigned int cpu_features(void)
{
	return 0;
}
#endif

void crc_open(struct crcx *crc, const struct crcx_model *m, const struct crcx_impl *impl)
{
	void *tables;

	if (posix_memalign(&tables, 64, crcx_tables_size(m)))
		out_of_memory();
	crcx_tables_build(tables, m);
	crcx_setup(crc, m, tables, impl ?: crcx_impl_best(cpu_features()));
}

void crc_close(struct crcx *crc)
{
	free((void *)crc->tables);
	crc->tables = NULL;
}
