/* SPDX-License-Identifier: GPL-2.0 */
/* A stretch of a file, or of an address space. */
#ifndef CRCX_COMMON_RANGE_H
#define CRCX_COMMON_RANGE_H

#include "core/types.h"

#define TO_THE_END (~0ULL)

struct range {
	u64 offset, length;
};

#define WHOLE_FILE ((struct range){ 0, TO_THE_END })

/* Each returns NULL, or a message to be freed. */

/* "OFFSET:LENGTH" or "OFFSET:", each number as take_size() reads it */
char *range_parse(struct range *range, const char *text);

/* Does it end within 2^63 - 1 bytes? */
char *range_check(const struct range *range);

#endif
