/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Which bytes are summed, and where their CRC is stored. A request that cannot be met ends the
 * program.
 */
#ifndef CRCX_IMAGE_PLAN_H
#define CRCX_IMAGE_PLAN_H

#include "options.h"

/**
 * struct plan - the options, resolved against one file
 * @ranges: what is summed, in order
 * @count: their number
 * @field: where the CRC or the table of CRCs is stored; its length is 0 without --at
 * @crcs: the number of CRCs
 * @guessed: the range is the whole image, and only an address says where the CRC is
 * @output: the format of a stamped copy
 */
struct plan {
	struct range *ranges;
	size_t count;
	struct range field;
	u64 crcs;
	bool guessed;
	const struct format *output;
};

/*
 * Make the plan, which is released with plan_free(). For "verify --at end", the image is taken to
 * end @slack bytes before it does.
 */
struct plan plan_make(const struct options *opt, const struct file *file, u64 slack);
void plan_free(struct plan *plan);

/* Warn of whatever in @plan is probably not what was meant. */
void plan_warn(const struct plan *plan, const struct options *opt, const struct file *file);

/* The bytes at the end of the last page that may only complete it, in a format of whole pages */
u64 trailing_padding(const struct options *opt, const struct file *file);

#endif
