/* SPDX-License-Identifier: GPL-2.0 */
/* What the libFuzzer targets share. Beyond not crashing, each asserts a property. */
#ifndef CRCX_FUZZ_H
#define CRCX_FUZZ_H

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "common/report.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

/* Define the target as a function that takes the input as a string. */
#define FUZZ_TEXT(function)					\
int LLVMFuzzerTestOneInput(const u8 *data, size_t size)		\
{								\
	char *text = xstrndup((const char *)data, size);	\
								\
	function(text);						\
	free(text);						\
	return 0;						\
}

/* Free what a parser returned. Was that NULL? */
static inline bool accepted(char *error)
{
	assert(!error || *error);
	free(error);
	return !error;
}

#endif
