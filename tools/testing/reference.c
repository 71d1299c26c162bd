// SPDX-License-Identifier: GPL-2.0
/* For each catalogue model up to 64 bits: its name, width, refin and reference CRC of the input. */
#include <stdio.h>

#include "core/catalogue.h"
#include "kunit/shared/reference.h"

int main(void)
{
	static u8 data[4096];
	size_t len = fread(data, 1, sizeof(data), stdin);

	for (size_t i = 0; i < crcx_catalogue_size; i++) {
		const struct crcx_model *m = &crcx_catalogue[i].model;
		u8 digest[CRCX_MAX_WIDTH / 8];

		if (m->width > 64)
			continue;
		ref_digest(m, data, len, digest);
		printf("%s %u %u %llx\n", crcx_catalogue[i].name, m->width, m->refin,
		       u128_get_be(digest, crcx_digest_size(m)).lo);
	}
	return 0;
}
