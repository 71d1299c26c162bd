// SPDX-License-Identifier: GPL-2.0
/*
 * Print, as JSON, a message and the reference CRCs of some of its prefixes. The models are the
 * catalogue's, and a random one of each width. The published samples follow.
 */
#include <stdio.h>
#include <string.h>

#include "core/catalogue.h"
#include "kunit/shared/reference.h"
#include "kunit/shared/samples.h"

/* More than one of the pieces in which the binding copies data */
#define LONG_SIZE	300007
#define SHORT_SIZE	1501

static const size_t prefix_bits[] = {
	0, 1, 7, 8, 11, 8 * 3, 8 * 16, 8 * 17 + 5, 8 * 255, 8 * SHORT_SIZE, 8 * 20011,
	8 * 70001 + 3, 8 * LONG_SIZE
};

static u8 message[LONG_SIZE];

static void print_bytes(const void *bytes, size_t len)
{
	putchar('"');
	for (size_t i = 0; i < len; i++)
		printf("%02x", ((const u8 *)bytes)[i]);
	putchar('"');
}

static void print_number(const char *key, struct crcx_u128 value)
{
	printf("\"%s\":\"0x%llx%016llx\",", key, value.hi, value.lo);
}

/* Print the rest of a JSON object: the parameters, and each prefix's bits and digest. */
static void print_model(const struct crcx_model *m, size_t size)
{
	struct crcx_u128 reg = m->init;
	u8 digest[CRCX_MAX_WIDTH / 8];
	size_t bit = 0;

	print_number("poly", m->poly);
	print_number("init", m->init);
	print_number("xorout", m->xorout);
	printf("\"width\":%d,\"refin\":%d,\"refout\":%d,\"flush\":%d,\"byteswap\":%d,",
	       m->width, m->refin, m->refout, m->flush, m->byteswap);
	printf("\"prefixes\":[");
	for (size_t i = 0; i < ARRAY_SIZE(prefix_bits) && prefix_bits[i] <= 8 * size; i++) {
		for (; bit < prefix_bits[i]; bit++) {
			unsigned int place = m->refin ? bit % 8 : 7 - bit % 8;

			ref_shift(m, &reg, message[bit / 8] >> place & 1);
		}
		ref_final(m, reg, digest);
		printf("%s[%zu,", i ? "," : "", bit);
		print_bytes(digest, crcx_digest_size(m));
		putchar(']');
	}
	puts("]}");
}

int main(void)
{
	u64 seed = 1;

	ref_fill(&seed, message, sizeof(message));
	printf("{\"message\":");
	print_bytes(message, sizeof(message));
	printf(",\"named\":[");
	for (size_t i = 0; i < crcx_catalogue_size; i++) {
		const struct crcx_entry *entry = &crcx_catalogue[i];

		printf("%s{\"name\":\"%s\",\"aliases\":\"%s\",", i ? "," : "", entry->name,
		       entry->aliases);
		print_number("check", entry->check);
		print_model(&entry->model, LONG_SIZE);
	}
	printf("],\"random\":[");
	for (unsigned int width = 1; width <= CRCX_MAX_WIDTH; width++) {
		struct crcx_model m = ref_random_model(&seed, width);

		printf("%s{", width > 1 ? "," : "");
		print_model(&m, width % 8 ? SHORT_SIZE : LONG_SIZE);
	}
	printf("],\"samples\":[");
	for (size_t i = 0; i < ARRAY_SIZE(samples); i++) {
		printf("%s[\"%s\",%u,", i ? "," : "", samples[i].name, samples[i].value);
		print_bytes(samples[i].message, strlen(samples[i].message));
		putchar(']');
	}
	puts("]}");
	return 0;
}
