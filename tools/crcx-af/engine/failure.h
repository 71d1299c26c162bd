/* SPDX-License-Identifier: GPL-2.0 */
/* Why an input could not be hashed. */
#ifndef CRCX_AF_FAILURE_H
#define CRCX_AF_FAILURE_H

#include <stdbool.h>

/**
 * struct failure - why there is no digest
 * @errnum: an errno, or 0
 * @what: the cause if there is no @errnum, or else what failed if that was not the file
 */
struct failure {
	int errnum;
	const char *what;
};

#define KERNEL_FAILED "AF_ALG"

static inline bool has_failed(const struct failure *failure)
{
	return failure->errnum || failure->what;
}

/* Record a failure. Returns false, so that a caller can return the result directly. */
static inline bool fail(struct failure *failure, int errnum, const char *what)
{
	*failure = (struct failure){ errnum, what };
	return false;
}

#endif
