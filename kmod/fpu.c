// SPDX-License-Identifier: GPL-2.0
/* Decides when vector code may run, and saves the vector registers around it. */
#include <linux/cache.h>
#include <linux/sizes.h>

#include "compat.h"
#include "module.h"

/*
 * Saving the vector registers costs roughly 100 cycles. In that time the tables hash about 64
 * bytes, and the CRC instruction about 256. Both lengths are estimates.
 */
#define SHORTEST_BESIDE_TABLES		64
#define SHORTEST_BESIDE_INSTRUCTION	256
/* Preemption is off while the vector registers are in use. At 2 GB/s this is 16 microseconds. */
#define LONGEST_SECTION			SZ_32K

const struct crcx_impl *crcx_chosen_impl __ro_after_init;
unsigned int crcx_cpu __ro_after_init;

static struct crcx_u128 update_without_vectors(const struct crcx *crc, struct crcx_u128 reg,
					       const u8 *data, size_t len)
{
	if (!crc->instruction)
		return crcx_by_tables(crc->tables, reg, data, len);
	return u128_from(crcx_unfinish(crc, crc->instruction(crc, data, len, reg.lo), true));
}

struct crcx_u128 crcx_fpu_update(const struct crcx *crc, struct crcx_u128 reg,
				 const u8 *data, size_t len)
{
	size_t shortest = crc->instruction ? SHORTEST_BESIDE_INSTRUCTION : SHORTEST_BESIDE_TABLES;

	if (!crcx_impl_uses_vectors(crc->impl))
		return crcx_update(crc, reg, data, len);

	while (len >= shortest && crcx_vectors_usable()) {
		size_t section = min_t(size_t, len, LONGEST_SECTION);

		crcx_with_vectors(reg = crcx_update(crc, reg, data, section));
		data += section;
		len -= section;
	}
	return len ? update_without_vectors(crc, reg, data, len) : reg;
}
