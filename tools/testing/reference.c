// SPDX-License-Identifier: GPL-2.0
/*
 * test-reference LENGTH...
 *
 * Prints a line for each model of the catalogue, and for a made-up one of each width: the option
 * that selects it, its width, its refin, and the reference CRC of each LENGTH bytes of the input.
 */
#include <stdio.h>
#include <stdlib.h>

#include "core/catalogue.h"
#include "kunit/shared/reference.h"
#include "lib/notation.h"

static u8 data[4096];

static void print_line(const char *option, const char *value, const struct crcx_model *m,
		       char **lengths)
{
	printf("%s=%s %u %u", option, value, m->width, m->refin);
	for (; *lengths; lengths++) {
		u8 digest[CRCX_MAX_DIGEST];
		struct crcx_u128 crc;

		ref_digest(m, data, atoi(*lengths), digest);
		crc = u128_get_be(digest, crcx_digest_size(m));
		if (crc.hi)
			printf(" %llx%016llx", crc.hi, crc.lo);
		else
			printf(" %llx", crc.lo);
	}
	putchar('\n');
}

int main(int argc, char **argv)
{
	char text[CRCX_NOTATION_SIZE];
	u64 seed = 1;

	if (!fread(data, 1, sizeof(data), stdin))
		return EXIT_FAILURE;
	for (size_t i = 0; i < crcx_catalogue_size; i++)
		print_line("--algorithm", crcx_catalogue[i].name, &crcx_catalogue[i].model, argv + 1);
	for (unsigned int width = 1; width <= CRCX_MAX_WIDTH; width++) {
		struct crcx_model m = ref_random_model(&seed, width);

		print_line("--model", crcx_notation(text, &m, ','), &m, argv + 1);
	}
	return EXIT_SUCCESS;
}
