// SPDX-License-Identifier: GPL-2.0
/* The command "analyze", which shows the errors that a polynomial is sure to catch. */
#include <stdio.h>

#include "algebra/integer.h"
#include "algebra/verdict.h"
#include "commands.h"
#include "common/digits.h"
#include "common/report.h"

#define LABEL "%-18s"
/*
 * An error of more bits than this is printed as the positions of its flips, and not as a pattern.
 */
#define LONGEST_PATTERN 4096

/* "x^4 + x + 1" */
static void poly_print(const struct poly *p)
{
	for (size_t power = p->len; power--;) {
		if (!poly_has(p, power))
			continue;
		printf("%s%s", power + 1 < p->len ? " + " : "", power ? "x" : "1");
		if (power > 1)
			printf("^%zu", power);
	}
}

static void print_notations(const struct crcx_model *m)
{
	struct crcx_u128 top = u128_shl(u128_from(1), m->width - 1);
	struct poly generator __scoped = poly_of_model(m);
	char hex[DIGITS_SIZE];

	printf(LABEL "%u\n", "width:", m->width);
	printf(LABEL "0x%s\n", "normal:", crcx_format_hex(hex, m->poly, m->width));
	printf(LABEL "0x%s\n", "reversed:",
	       crcx_format_hex(hex, u128_reflect(m->poly, m->width), m->width));
	/* Koopman's notation leaves out the term 1, which must then be there. */
	crcx_format_hex(hex, u128_xor(u128_shr(m->poly, 1), top), m->width);
	printf(LABEL "%s%s\n", "Koopman:", m->poly.lo & 1 ? "0x" : "none, as it has no term 1",
	       m->poly.lo & 1 ? hex : "");
	printf(LABEL, "algebraic:");
	poly_print(&generator);
	putchar('\n');
}

static void print_factors(const struct factors *factors)
{
	printf(LABEL, "factors:");
	for (size_t i = 0; i < factors->count; i++) {
		fputs(i ? " (" : "(", stdout);
		poly_print(&factors->list[i].poly);
		putchar(')');
		if (factors->list[i].power > 1)
			printf("^%u", factors->list[i].power);
	}
	puts(factors->count == 1 && factors->list->power == 1 ? ", irreducible" : "");
}

static void print_miss_rate(const char *label, unsigned int exponent)
{
	char decimal[DIGITS_SIZE];

	printf(LABEL "missed 1 in 2^%u", label, exponent);
	if (exponent <= 64)
		printf(" (%s)", format_decimal(decimal, u128_shl(u128_from(1), exponent)));
	putchar('\n');
}

static void print_distances(const struct guarantees *g)
{
	char label[32], decimal[DIGITS_SIZE];

	/* Distances up to 6 are always listed. */
	for (unsigned int weight = 2; weight < 6 || !u128_is_zero(guaranteed_bits(g, weight));
	     weight++) {
		struct crcx_u128 bits = guaranteed_bits(g, weight);
		const struct reach *r = &g->reach[weight];

		snprintf(label, sizeof(label), "distance %u:", weight + 1);
		if (u128_is_zero(bits))
			printf(LABEL "never\n", label);
		else
			printf(LABEL "%s %s data bits\n", label, r->weight ? "up to" : "at least",
			       format_decimal(decimal, bits));
	}
}

static void print_guarantees(const struct guarantees *g, const struct crcx_model *m)
{
	char label[32], decimal[DIGITS_SIZE];

	if (!g->burst) {
		puts("A power of x divides every message: no error in the data is caught.");
		return;
	}
	printf(LABEL "%s%s\n", "period:", format_decimal(decimal, g->reach[2].span),
	       g->burst < m->width ? ", without the factor x" : "");
	printf(LABEL "%s\n", "odd errors:",
	       g->odd ? "all caught (x + 1 is a factor)" : "not all caught (x + 1 is no factor)");
	printf(LABEL "all caught up to %u bits\n", "bursts:", g->burst);
	snprintf(label, sizeof(label), "bursts of %u:", g->burst + 1);
	print_miss_rate(label, g->burst - 1);
	print_miss_rate("longer bursts:", g->burst);
	print_distances(g);
}

static void print_verdict(const struct verdict *v, u64 data_bits, u64 frame_bits)
{
	unsigned int i;

	printf("\n" LABEL "%llu data bits, in a frame of %llu\n", "length:", data_bits, frame_bits);
	printf(LABEL "%s%u", "distance:", v->weight > v->distance ? "at least " : "", v->distance);
	if (v->distance > 1)
		printf(": every error of up to %u bit%s is caught", v->distance - 1,
		       v->distance > 2 ? "s" : "");
	printf("\n" LABEL "flip bits", "undetected:");
	for (i = 0; i < v->weight; i++)
		printf(" %llu", v->places[i]);
	puts(", counted from 0 in the order sent");
	if (frame_bits > LONGEST_PATTERN)
		return;

	printf(LABEL, "error pattern:");
	i = 0;
	for (u64 place = 0; place < frame_bits; place++) {
		bool flipped = i < v->weight && v->places[i] == place;

		putchar('0' + flipped);
		i += flipped;
	}
	putchar('\n');
}

int run_analyze(const struct options *opt)
{
	const struct crcx_model *m = &opt->framing.model;
	struct guarantees g;
	struct verdict v;

	if (opt->length && m->flush)
		usage_error("--length: not for a flushed CRC, whose frame is no plain multiple");
	print_notations(m);
	guarantees_find(&g, m, 0);
	print_factors(&g.factors);
	print_guarantees(&g, m);
	if (opt->length) {
		verdict_for(&v, &g, m, opt->length);
		print_verdict(&v, opt->length, opt->length + m->width);
	}
	if (m->flush)
		printf("\nThese hold for the frame with %u zero bits, never sent, before its CRC.\n",
		       m->flush);
	factors_free(&g.factors);
	return EXIT_GOOD;
}
