// SPDX-License-Identifier: GPL-2.0
/* Races the code for CPUs without a multiplier: xor and zlib, each against slice8. */
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

#include "duel.h"
#include "lib/libcrcx.h"
#include "lib/names.h"
#include "portable.h"

/* The length of one race */
#define SECONDS 0.02

/* Return the speed of @ours over that of slice8, on the model of @entry. */
static double over_tables(const struct crcx_entry *entry, struct contender ours, const u8 *p,
			  size_t len)
{
	struct crcx_crc *tables = open_with(entry, "slice8");
	struct contender c[] = { ours, crcx_contender("slice8", tables) };

	race(c, ARRAY_SIZE(c), p, len, SECONDS);
	must_agree(entry, c, ARRAY_SIZE(c), len);
	crcx_close(tables);
	return spread_of(&c[0], &c[1]).median;
}

static double xor_over_tables(const struct crcx_entry *entry, const u8 *p, size_t len)
{
	struct crcx_crc *crc = open_with(entry, "xor");
	double ratio = over_tables(entry, crcx_contender("xor", crc), p, len);

	crcx_close(crc);
	return ratio;
}

/* The lowest of many ratios is mostly noise, so a new lowest is the median of three races. */
static double lowest_ratio(unsigned int narrowest, unsigned int widest, const u8 *p, size_t len)
{
	const struct crcx_entry *entry;
	double lowest = 1e9, a, b, c;

	crcx_for_each_entry(entry) {
		const struct crcx_model *m = &entry->model;

		/* The speed depends on the polynomial alone. */
		if (m->width < narrowest || m->width > widest ||
		    entry != crcx_find_generator(m->width, m->poly))
			continue;
		a = xor_over_tables(entry, p, len);
		if (a >= lowest)
			continue;
		b = xor_over_tables(entry, p, len);
		c = xor_over_tables(entry, p, len);
		lowest = MIN(lowest, MAX(MIN(a, b), MIN(MAX(a, b), c)));
	}
	return lowest;
}

static void print_zlib(const u8 *p, const size_t *sizes, unsigned int count)
{
	for (const struct peer *peer = peers; peer->model; peer++) {
		if (strcmp(peer->contender.name, "zlib"))
			continue;
		printf("\n%-22s", "zlib's CRC-32");
		for (unsigned int s = 0; s < count; s++)
			printf("%10.2f",
			       over_tables(crcx_find(peer->model), peer->contender, p, sizes[s]));
	}
}

void race_portable(const u8 *p, const size_t *sizes, unsigned int count)
{
	static const char * const shown[] = { "CRC-16/MODBUS", "CRC-32", "CRC-32C", "CRC-64/NVME" };
	static const unsigned int widths[][2] = { { 1, 16 }, { 17, 32 }, { 33, 64 } };

	printf("%-22s", "xor over slice8");
	for (unsigned int s = 0; s < count; s++)
		printf("%10s", size_name(sizes[s]));
	for (size_t i = 0; i < ARRAY_SIZE(shown); i++) {
		printf("\n%-22s", shown[i]);
		for (unsigned int s = 0; s < count; s++)
			printf("%10.2f", xor_over_tables(crcx_find(shown[i]), p, sizes[s]));
	}
	for (size_t i = 0; i < ARRAY_SIZE(widths); i++) {
		printf("\nlowest, %2u to %2u bits ", widths[i][0], widths[i][1]);
		for (unsigned int s = 0; s < count; s++)
			printf("%10.2f", lowest_ratio(widths[i][0], widths[i][1], p, sizes[s]));
	}
	print_zlib(p, sizes, count);
	putchar('\n');
}
