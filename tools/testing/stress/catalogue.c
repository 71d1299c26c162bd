// SPDX-License-Identifier: GPL-2.0
/* Every named CRC through AF_ALG, at lengths that reach each part of the vector code. */
#include "stress.h"

bool stress_catalogue(unsigned long unused)
{
	const struct crcx_entry *e;
	u64 seed = 1;

	crcx_for_each_entry(e) {
		int bound = afalg_bind(e->kernel_name);

		REQUIRE(bound >= 0, "%s: %s", e->name, strerror(-bound));
		for (u32 longest = 64; longest <= 16384; longest *= 2) {
			size_t len = longest / 2 + ref_below(&seed, longest / 2);

			REQUIRE(!try_hash(bound, &e->model, noise + ref_below(&seed, 4096), len),
				"%s of %zu bytes", e->name, len);
		}
		close(bound);
	}
	return true;
}
