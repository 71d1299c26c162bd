/* SPDX-License-Identifier: GPL-2.0 */
/* Factoring polynomials over GF(2). */
#ifndef CRCX_FRAME_FACTOR_H
#define CRCX_FRAME_FACTOR_H

#include "poly.h"

struct factor {
	struct poly poly;
	unsigned int power;
};

struct factors {
	struct factor *list;
	size_t count;
};

/* The irreducible factors of @p, which is not 0, up to degree @highest, in rising degree */
struct factors factors_of(const struct poly *p, unsigned int highest);
void factors_free(struct factors *factors);

#endif
