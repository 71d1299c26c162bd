/* SPDX-License-Identifier: GPL-2.0 */
/* The CRC of ranges of an image. Whatever cannot be summed as asked ends the program. */
#ifndef CRCX_IMAGE_SUM_H
#define CRCX_IMAGE_SUM_H

#include "options.h"

/* Give opt->ranges their ends, or make the one of the whole image. */
void resolve_ranges(struct options *opt, const struct file *file);

/* The parts of @range before the field, in it and after it. Any may be empty. */
void split_range(struct range range, struct range field, struct range parts[3]);

struct crcx_u128 sum_ranges(const struct options *opt, const struct image *image);

#endif
