/* SPDX-License-Identifier: GPL-2.0 */
/* Polynomials over GF(2), of any degree. */
#ifndef CRCX_FRAME_POLY_H
#define CRCX_FRAME_POLY_H

#include "core/model.h"

/* All zeros is the polynomial 0. */
struct poly {
	u64 *words;
	size_t room;
	size_t len;			/* the degree plus 1 */
};

void poly_free(struct poly *p);

/* For a variable that is freed when it goes out of scope */
#define __scoped __attribute__((__cleanup__(poly_free)))

static inline bool poly_has(const struct poly *p, size_t power)
{
	return power < p->len && p->words[power / 64] >> power % 64 & 1;
}

bool poly_equal(const struct poly *a, const struct poly *b);
void poly_swap(struct poly *a, struct poly *b);

/* p = 0, with its memory kept */
void poly_clear(struct poly *p);

/* p = @count coefficients of @q from x^@from, times x^@shift */
void poly_set_slice(struct poly *p, const struct poly *q, size_t from, size_t count, size_t shift);

/* Divide @p by x for as long as that goes. */
void poly_drop_x(struct poly *p);

/* These return a new polynomial. */
struct poly poly_copy(const struct poly *p);
struct poly poly_product(const struct poly *a, const struct poly *b);
struct poly poly_of_model(const struct crcx_model *m);

/* p += x^power, p += low, and p += q x^shift */
void poly_add_power(struct poly *p, size_t power);
void poly_add_low(struct poly *p, struct crcx_u128 low);
void poly_add(struct poly *p, const struct poly *q, size_t shift);

/* Leave the remainder in @p. The quotient is added to @quotient, unless that is NULL. */
void poly_divide(struct poly *p, const struct poly *divisor, struct poly *quotient);

/* If @divisor divides @p, leave the quotient in @p. */
bool poly_cancel(struct poly *p, const struct poly *divisor);

/* p = gcd(p, q). The second uses up @q, and needs no memory of its own. */
void poly_gcd(struct poly *p, const struct poly *q);
void poly_euclid(struct poly *p, struct poly *q);

/* The coefficients below x^128 */
struct crcx_u128 poly_low(const struct poly *p);

/* Plain division by @p, whose degree is 1 to 128 */
struct crcx_model poly_to_model(const struct poly *p);

#endif
