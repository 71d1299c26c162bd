// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/report.h"
#include "poly.h"

void poly_free(struct poly *p)
{
	free(p->words);
	*p = (struct poly){ };
}

/* Make room for @len coefficients, and a word to spare. */
static void reserve(struct poly *p, size_t len)
{
	size_t room = len / 64 + 2;

	if (room <= p->room)
		return;
	p->words = xreallocarray(p->words, room, sizeof(u64));
	memset(p->words + p->room, 0, (room - p->room) * sizeof(u64));
	p->room = room;
}

/* Coefficients below @len have changed. */
static void find_degree(struct poly *p, size_t len)
{
	size_t words = howmany(MAX(p->len, len), 64);

	while (words && !p->words[words - 1])
		words--;
	p->len = words ? 64 * words - __builtin_clzll(p->words[words - 1]) : 0;
}

void poly_add_power(struct poly *p, size_t power)
{
	reserve(p, power + 1);
	p->words[power / 64] ^= BIT_ULL(power % 64);
	find_degree(p, power + 1);
}

void poly_add(struct poly *p, const struct poly *q, size_t shift)
{
	size_t i, words = howmany(q->len, 64);
	unsigned int bits = shift % 64;
	u64 *to, carry = 0;

	reserve(p, q->len + shift);
	to = p->words + shift / 64;
	for (i = 0; i < words; i++) {
		u64 word = q->words[i];

		to[i] ^= word << bits | carry;
		carry = word >> 1 >> (63 - bits);
	}
	to[i] ^= carry;
	find_degree(p, q->len + shift);
}

struct poly poly_copy(const struct poly *p)
{
	struct poly copy = { };

	poly_add(&copy, p, 0);
	return copy;
}

struct poly poly_product(const struct poly *a, const struct poly *b)
{
	struct poly product = { };

	for (size_t power = b->len; power--;)
		if (poly_has(b, power))
			poly_add(&product, a, power);
	return product;
}

struct poly poly_of_model(const struct crcx_model *m)
{
	struct poly p = { };

	poly_add_power(&p, m->width);
	p.words[0] ^= m->poly.lo;
	p.words[1] ^= m->poly.hi;
	return p;
}

void poly_divide(struct poly *p, const struct poly *divisor, struct poly *quotient)
{
	while (p->len >= divisor->len) {
		size_t shift = p->len - divisor->len;

		poly_add(p, divisor, shift);
		if (quotient)
			poly_add_power(quotient, shift);
	}
}

static void exchange(struct poly *a, struct poly *b)
{
	struct poly was = *a;

	*a = *b;
	*b = was;
}

bool poly_cancel(struct poly *p, const struct poly *divisor)
{
	struct poly rest __scoped = poly_copy(p);
	struct poly quotient __scoped = { };

	poly_divide(&rest, divisor, &quotient);
	if (!rest.len)
		exchange(p, &quotient);
	return !rest.len;
}

void poly_gcd(struct poly *p, const struct poly *q)
{
	struct poly other __scoped = poly_copy(q);

	while (other.len) {
		poly_divide(p, &other, NULL);
		exchange(p, &other);
	}
}

struct crcx_u128 poly_low(const struct poly *p)
{
	return p->len ? (struct crcx_u128){ p->words[0], p->words[1] } : u128_from(0);
}

struct crcx_model poly_to_model(const struct poly *p)
{
	return (struct crcx_model){ .width = p->len - 1, .poly = u128_low(poly_low(p), p->len - 1) };
}

void poly_print(const struct poly *p)
{
	for (size_t power = p->len; power--;) {
		if (!poly_has(p, power))
			continue;
		printf("%s%s", power + 1 < p->len ? " + " : "", power ? "x" : "1");
		if (power > 1)
			printf("^%zu", power);
	}
}
