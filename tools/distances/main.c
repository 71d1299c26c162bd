// SPDX-License-Identifier: GPL-2.0
/*
 * Prints kmod/core/known-distances.h: for each polynomial of the catalogue, the best distances
 * that a long search finds. "make distances" runs it. The search starts from the table as it is, so
 * no row ever gets slower.
 */
#include <stdio.h>
#include <sys/param.h>

#include "core/catalogue.h"
#include "lib/names.h"
#include "pairs.h"

/* The steps of each search for thinning */
#define STEPS 100000

static const char heading[] =
"/*\n"
" * The rows of the table in distances.c: a technique, a width, a polynomial, and its near and far\n"
" * distances. \"make distances\" writes this file.\n"
" */\n";

static const char * const use_names[] = {
	[CRCX_FOR_THINNING] = "CRCX_FOR_THINNING",
	[CRCX_FOR_XOR] = "CRCX_FOR_XOR",
};

/* Among fewer columns, a relation that lies near is found much sooner, so each size is searched. */
static void search_for_thinning(struct crcx_relations *best, const struct crcx_model *m)
{
	const unsigned int most = crcx_relation_rules[CRCX_FOR_THINNING].choices;
	struct crcx_search s;
	u64 columns[most];

	for (unsigned int count = 16; count <= most; count += 16) {
		crcx_search_start(&s, best, m, CRCX_FOR_THINNING, columns, count);
		for (unsigned int i = 0; i < (m->width > 24 ? STEPS : STEPS / 50); i++)
			crcx_search_step(&s);
	}
}

static void search_for_xor(struct crcx_relations *best, const struct crcx_model *m)
{
	const unsigned int most = crcx_relation_rules[CRCX_FOR_XOR].choices;
	/* For 64 bits this is enough to find a relation of nine distances. */
	const u64 effort = BIT_ULL(12 + m->width / 4);
	struct crcx_search s;
	u64 columns[most];

	for (unsigned int count = most; count >= 8; count -= count / 6) {
		crcx_search_start(&s, best, m, CRCX_FOR_XOR, columns, count);
		/* With no more columns than bits, there are no pairs outside the basis. */
		search_by_pairs(&s, count > m->width * 3 / 2 ? effort * count / most : 1);
	}
}

static void print_distances(const struct crcx_distances *d)
{
	printf("{ %u, {", d->count);
	for (unsigned int i = 0; i < MAX(d->count, 1); i++)
		printf("%s %u", i ? "," : "", d->list[i]);
	fputs(" } }", stdout);
}

static void print_row(const struct crcx_model *m, enum crcx_relation_use use)
{
	struct crcx_relations best;

	crcx_relations_build(&best, m, use);
	if (use == CRCX_FOR_THINNING)
		search_for_thinning(&best, m);
	else
		search_for_xor(&best, m);
	printf("{ %s, %u, 0x%llx, {\n\t", use_names[use], m->width, m->poly.lo);
	print_distances(&best.near);
	fputs(best.near.count > CRCX_THIN_MAX_DISTANCES ? ",\n\t" : ", ", stdout);
	print_distances(&best.far);
	puts(" } },");
}

int main(void)
{
	const struct crcx_entry *e;

	/* The tag is in two parts so that licence scanners do not take it for this file's own. */
	printf("/* SPDX-%s: GPL-2.0 OR MIT */\n%s", "License-Identifier", heading);
	for (enum crcx_relation_use use = 0; use < CRCX_RELATION_USES; use++)
		crcx_for_each_entry(e)
			if (crcx_can_relate(&e->model, use) &&
			    e == crcx_find_generator(e->model.width, e->model.poly))
				print_row(&e->model, use);
	return fclose(stdout) != 0;
}
