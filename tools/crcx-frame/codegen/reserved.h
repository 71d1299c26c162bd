/* SPDX-License-Identifier: GPL-2.0 */
/* Lists of the names that a language reserves. */
#ifndef CRCX_FRAME_CODEGEN_RESERVED_H
#define CRCX_FRAME_CODEGEN_RESERVED_H

#include <string.h>

#include "core/types.h"

/* Is @name among @words, which end with NULL? @compare is strcmp() or strcasecmp(). */
static inline bool is_among(const char *name, const char * const *words,
			    int (*compare)(const char *, const char *))
{
	while (*words && compare(name, *words))
		words++;
	return *words;
}

#endif
