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

const struct crcx_impl *crcx_chosen_impl __ro_after_init;
unsigned int crcx_cpu __ro_after_init;

struct crcx_u128 crcx_fpu_update(const struct crcx *crc, struct crcx_u128 reg,
				 const u8 *data, size_t len)
{
	if (!crcx_impl_uses_vectors(crc->impl))
		return crcx_update(crc, reg, data, len);

	while (len >= SHORTEST_SECTION && crcx_vectors_usable()) {
		size_t section = min_t(size_t, len, LONGEST_SECTION);

		crcx_with_vectors(reg = crcx_update(crc, reg, data, section));
		data += section;
		len -= section;
	}
	return len ? crcx_by_tables(crc->tables, reg, data, len) : reg;
}
