/* SPDX-License-Identifier: GPL-2.0 */
/* Linear equations in one unknown polynomial of a model's width. */
#ifndef CRCX_FRAME_LINEAR_H
#define CRCX_FRAME_LINEAR_H

#include "core/model.h"

/* Gaussian elimination on its bits: row [b] has its highest in bit b. It starts as zeros. */
struct system {
	struct crcx_u128 rows[CRCX_MAX_WIDTH];
	bool sums[CRCX_MAX_WIDTH];
	unsigned int rank;
	bool broken;
};

/* The unknown times @factor is @product, all as terms. If that cannot be, the system is broken. */
void system_require(struct system *s, const struct crcx_model *m, struct crcx_u128 factor,
		    struct crcx_u128 product);

/* The solution whose free bits are 0, with x^0 in bit 0 */
struct crcx_u128 system_solve(const struct system *s);

#endif
