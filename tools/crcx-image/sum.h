/* SPDX-License-Identifier: GPL-2.0 */
/* The CRCs of the ranges of an image. Whatever cannot be summed as asked ends the program. */
#ifndef CRCX_IMAGE_SUM_H
#define CRCX_IMAGE_SUM_H

#include "plan.h"

/* A CRC, and its block. Without --block, that is the first range. */
struct sum {
	struct range block;
	struct crcx_u128 value;
};

/* The plan's CRCs, in the order in which they are stored. To be freed. */
struct sum *sum_image(const struct options *opt, const struct plan *plan,
		      const struct image *image);

#endif
