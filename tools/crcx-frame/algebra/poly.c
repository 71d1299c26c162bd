// SPDX-License-Identifier: GPL-2.0
/* Adds, multiplies and divides polynomials over GF(2). */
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

/* Set the length of @p again, after its coefficients below x^@len have changed. */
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

void poly_add_low(struct poly *p, struct crcx_u128 low)
{
	reserve(p, 128);
	p->words[0] ^= low.lo;
	p->words[1] ^= low.hi;
	find_degree(p, 128);
}

/* Nearly all of a search's time goes here. @from has a word of zeros after its last. */
static __always_inline void add_shifted(u64 *to, const u64 *from, size_t words, unsigned int bits)
{
	typedef u64 pair __attribute__((__vector_size__(16), __may_alias__)) __aligned(8);
	size_t i = 1;

	to[0] ^= from[0] << bits;
	for (; i < words; i += 2)
		*(pair *)(to + i) ^= *(const pair *)(from + i) << bits |
				     *(const pair *)(from + i - 1) >> 1 >> (63 - bits);
	if (i == words)
		to[i] ^= from[i - 1] >> 1 >> (63 - bits);
}

void poly_add(struct poly *p, const struct poly *q, size_t shift)
{
	if (!q->len)
		return;
	reserve(p, q->len + shift);
	add_shifted(p->words + shift / 64, q->words, howmany(q->len, 64), shift % 64);
	find_degree(p, q->len + shift);
}

bool poly_equal(const struct poly *a, const struct poly *b)
{
	return a->len == b->len &&
	       (!a->len || !memcmp(a->words, b->words, howmany(a->len, 64) * 8));
}

void poly_clear(struct poly *p)
{
	if (p->len)
		memset(p->words, 0, howmany(p->len, 64) * sizeof(u64));
	p->len = 0;
}

/* The 64 coefficients from x^@from */
static u64 word_at(const struct poly *p, size_t from)
{
	if (from >= p->len)
		return 0;
	return p->words[from / 64] >> from % 64 | p->words[from / 64 + 1] << 1 << (63 - from % 64);
}

void poly_set_slice(struct poly *p, const struct poly *q, size_t from, size_t count, size_t shift)
{
	poly_clear(p);
	reserve(p, count + shift);
	for (size_t done = 0; done < count; done += 64) {
		u64 word = word_at(q, from + done) & ~0ULL >> (64 - MIN(count - done, 64));
		u64 *to = p->words + (shift + done) / 64;

		to[0] |= word << shift % 64;
		to[1] |= word >> 1 >> (63 - shift % 64);
	}
	find_degree(p, count + shift);
}

void poly_drop_x(struct poly *p)
{
	size_t zeros = 0, len = p->len;

	if (!len || poly_has(p, 0))
		return;
	while (!p->words[zeros / 64])
		zeros += 64;
	zeros += __builtin_ctzll(p->words[zeros / 64]);
	for (size_t i = 0; i < howmany(len, 64); i++)
		p->words[i] = word_at(p, zeros + 64 * i);
	p->len -= zeros;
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

static __always_inline void divide(struct poly *p, const struct poly *divisor,
				   struct poly *quotient)
{
	size_t len = p->len, its_len = divisor->len, its_words = howmany(its_len, 64);
	u64 *words = p->words;

	while (len >= its_len) {
		size_t shift = len - its_len, top = (len - 1) / 64;

		add_shifted(words + shift / 64, divisor->words, its_words, shift % 64);
		while (top && !words[top])
			top--;
		len = words[top] ? 64 * top + 64 - __builtin_clzll(words[top]) : 0;
		if (quotient)
			poly_add_power(quotient, shift);
	}
	p->len = len;
}

void poly_divide(struct poly *p, const struct poly *divisor, struct poly *quotient)
{
	divide(p, divisor, quotient);
}

void poly_swap(struct poly *a, struct poly *b)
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
		poly_swap(p, &quotient);
	return !rest.len;
}

void poly_euclid(struct poly *p, struct poly *q)
{
	struct poly a = *p, b = *q;

	while (a.len && b.len) {
		divide(&a, &b, NULL);
		if (a.len)
			divide(&b, &a, NULL);
	}
	*p = a.len ? a : b;
	*q = a.len ? b : a;
}

void poly_gcd(struct poly *p, const struct poly *q)
{
	struct poly other __scoped = poly_copy(q);

	poly_euclid(p, &other);
}

struct crcx_u128 poly_low(const struct poly *p)
{
	return p->len ? (struct crcx_u128){ p->words[0], p->words[1] } : u128_from(0);
}

struct crcx_model poly_to_model(const struct poly *p)
{
	return (struct crcx_model){ .width = p->len - 1,
				    .poly = u128_low(poly_low(p), p->len - 1) };
}
