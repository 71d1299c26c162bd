// SPDX-License-Identifier: GPL-2.0
/* When vector code may run, and for how long. */
#include <linux/cache.h>
#include <linux/sizes.h>

#include "compat.h"
#include "module.h"

/* Below this, claiming the registers would cost more than the tables do. */
#define SHORTEST_SECTION	64
/* Preemption is off in a section. At 2 GB/s this is 16 microseconds. */
#define LONGEST_SECTION		SZ_32K

/* Bits of XCR0: SSE and AVX, and with them the three parts of AVX-512. */
#define STATE_YMM		0x06
#define STATE_ZMM		0xe6

const struct crcx_impl *crcx_chosen_impl __ro_after_init;

unsigned int crcx_cpu_features(void)
{
	u32 saved = crcx_saved_state();
	unsigned int cpu = 0;

	if (crcx_cpu_has(PCLMULQDQ) && crcx_cpu_has(SSSE3) && crcx_cpu_has(XMM4_1) &&
	    crcx_cpu_has(XMM4_2))
		cpu |= CRCX_CPU_PCLMUL;
	if (crcx_cpu_has(AVX2) && (saved & STATE_YMM) == STATE_YMM)
		cpu |= CRCX_CPU_AVX2;
	if (crcx_cpu_has(AVX512F) && crcx_cpu_has(AVX512BW) && crcx_cpu_has(AVX512VL) &&
	    (saved & STATE_ZMM) == STATE_ZMM)
		cpu |= CRCX_CPU_AVX512;
	if (crcx_cpu_has(VPCLMULQDQ))
		cpu |= CRCX_CPU_VPCLMUL;
	if (crcx_cpu_has(GFNI))
		cpu |= CRCX_CPU_GFNI;
	if (crcx_cpu_is_amd())
		cpu |= CRCX_CPU_CHEAP_GFNI;
	return cpu;
}

struct crcx_u128 crcx_fpu_update(const struct crcx *crc, struct crcx_u128 reg,
				 const u8 *data, size_t len)
{
	if (crc->model.width > CRCX_FAST_WIDTH)
		return crcx_bytewise(crc->tables, reg, data, len);

	while (len >= SHORTEST_SECTION && crc->impl->needs && crcx_fpu_usable()) {
		size_t section = min_t(size_t, len, LONGEST_SECTION);

		crcx_fpu_begin();
		reg.lo = crc->impl->update(crc->tables, reg.lo, data, section);
		crcx_fpu_end();
		data += section;
		len -= section;
	}
	if (len)
		reg.lo = crcx_slice8(crc->tables, reg.lo, data, len);
	return reg;
}
