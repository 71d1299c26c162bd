// SPDX-License-Identifier: GPL-2.0
/*
 * x^(2^d) + x is the product of all irreducibles whose degree divides d. With
 * the lower degrees taken out, a GCD with it leaves those of degree d.
 */
#include <stdlib.h>

#include "common/report.h"
#include "factor.h"

static void square(struct poly *p, const struct poly *modulus)
{
	struct poly product = poly_product(p, p);

	poly_divide(&product, modulus, NULL);
	poly_free(p);
	*p = product;
}

/*
 * The trace t + t^2 + ... + t^(2^(d - 1)) is 0 or 1 modulo each factor of
 * degree d, and for some t = x^power it tells any two of them apart.
 */
static struct poly where_trace_is_zero(const struct poly *product, unsigned int d, size_t power)
{
	struct poly term __scoped = { };
	struct poly trace = { };

	poly_add_power(&term, power);
	while (d--) {
		poly_add(&trace, &term, 0);
		square(&term, product);
	}
	poly_gcd(&trace, product);
	return trace;
}

/* @product is of distinct irreducibles of degree @d. Take each out of @rest. */
static void split(struct factors *factors, struct poly *rest, struct poly *product, unsigned int d)
{
	struct factor *factor;

	for (size_t power = 1; product->len - 1 > d; power++) {
		struct poly part __scoped = where_trace_is_zero(product, d, power);

		if (part.len > 1 && part.len < product->len) {
			poly_cancel(product, &part);
			split(factors, rest, &part, d);
		}
	}
	factors->list = xreallocarray(factors->list, factors->count + 1, sizeof(*factor));
	factor = &factors->list[factors->count++];
	*factor = (struct factor){ poly_copy(product) };
	while (poly_cancel(rest, product))
		factor->power++;
}

struct factors factors_of(const struct poly *p, unsigned int highest)
{
	struct poly rest __scoped = poly_copy(p);
	struct poly power __scoped = { };
	struct factors factors = { };

	poly_add_power(&power, 1);
	for (unsigned int d = 1; d <= highest && rest.len > 1; d++) {
		struct poly product __scoped = { };

		square(&power, &rest);
		poly_add(&product, &power, 0);
		poly_add_power(&product, 1);
		poly_gcd(&product, &rest);
		if (product.len > 1)
			split(&factors, &rest, &product, d);
	}
	return factors;
}

void factors_free(struct factors *factors)
{
	while (factors->count)
		poly_free(&factors->list[--factors->count].poly);
	free(factors->list);
}
