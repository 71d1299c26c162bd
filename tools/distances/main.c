// SPDX-License-Identifier: GPL-2.0
/*
 * Prints kmod/core/known-distances.h: for each polynomial of the catalogue, the best distances
 * that a long search finds. "make distances" runs it. The output is the same on every run.
 */
#include <stdio.h>
#include <sys/param.h>

#include "core/catalogue.h"
#include "core/distances.h"
#include "lib/names.h"

#define STEPS		100000
/* This reaches 16 KiB back on 256-bit vectors, which is half of the first cache. */
#define MOST_COLUMNS	256

static const char heading[] =
"/*\n"
" * The rows of the table in distances.c: a width, a polynomial, and its near and far distances.\n"
" * \"make distances\" writes this file.\n"
" */\n";

static void print_distances(const struct crcx_distances *d)
{
	printf("{ %u, {", d->count);
	for (unsigned int i = 0; i < MAX(d->count, 1); i++)
		printf("%s %u", i ? "," : "", d->list[i]);
	fputs(" } }", stdout);
}

static void print_row(const struct crcx_model *m)
{
	struct crcx_thinning best = { };
	u32 columns[MOST_COLUMNS];

	/* Among fewer columns, a relation that lies near is found much sooner. */
	for (unsigned int count = 16; count <= MOST_COLUMNS; count += 16)
		crcx_thinning_search(&best, m, columns, count, m->width > 24 ? STEPS : STEPS / 50);
	printf("{ %u, 0x%llx, {\n\t", m->width, m->poly.lo);
	print_distances(&best.near);
	fputs(", ", stdout);
	print_distances(&best.far);
	puts(" } },");
}

int main(void)
{
	const struct crcx_entry *e;

	/* The tag is in two parts so that licence scanners do not take it for this file's own. */
	printf("/* SPDX-%s: GPL-2.0 OR MIT */\n%s", "License-Identifier", heading);
	crcx_for_each_entry(e)
		if (crcx_can_thin(&e->model) &&
		    e == crcx_find_generator(e->model.width, e->model.poly))
			print_row(&e->model);
	return fclose(stdout) != 0;
}
