// SPDX-License-Identifier: GPL-2.0
/* Races every short length, and reports the worst ones. */
#include <stdio.h>
#include <stdlib.h>

#include "lib/libcrcx.h"
#include "sweep.h"

#define CASES		(2 * SWEEP_TO)
#define SHOWN		4
#define GLANCE		0.0002
#define CLOSE_LOOK	0.01

struct result {
	size_t len, offset;
	struct spread ratio;
	bool confirmed;
};

static int worst_first(const void *left, const void *right)
{
	const struct result *a = left, *b = right;

	return (a->ratio.median > b->ratio.median) - (a->ratio.median < b->ratio.median);
}

/* The lowest of thousands of glances are mostly noise, so each that is shown gets a close look. */
void sweep(const struct rules *rules, const struct crcx_entry *entry, const u8 *p)
{
	struct crcx_crc *crc = open_with(entry, rules->impl);
	static struct result results[CASES];
	struct result *r;

	for (size_t i = 0; i < CASES; i++) {
		r = &results[i];
		*r = (struct result){ i / 2 + 1, i % 2 ? 1 + i * 37 / 2 % 63 : 0 };
		r->ratio = duel(rules, entry, crc, p + r->offset, r->len, GLANCE).ratio;
	}
	do {
		qsort(results, CASES, sizeof(*results), worst_first);
		for (r = results; r < results + SHOWN && r->confirmed; r++)
			;
		if (r == results + SHOWN)
			break;
		r->ratio = duel(rules, entry, crc, p + r->offset, r->len, CLOSE_LOOK).ratio;
		r->confirmed = true;
	} while (true);

	printf("%-16s median %.2f, worst", entry->name, results[CASES / 2].ratio.median);
	for (r = results; r < results + SHOWN; r++)
		printf("  %zu B+%zu: %.2f (%.2f-%.2f)", r->len, r->offset, r->ratio.median,
		       r->ratio.low, r->ratio.high);
	putchar('\n');
	fflush(stdout);
	crcx_close(crc);
}
