/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* All that the library asks of the operating system. The rest of it is plain C11. */
#ifndef CRCX_LIB_PLATFORM_H
#define CRCX_LIB_PLATFORM_H

#include "core/types.h"

/* Allocate @size bytes at a multiple of @alignment, a power of two. Returns NULL on failure. */
void *crcx_aligned_alloc(size_t alignment, size_t size);

/* Free what crcx_aligned_alloc() returned, or do nothing for NULL. */
void crcx_aligned_free(void *memory);

/* Like getenv(), but a program that runs with more privileges than its user gets NULL. */
const char *crcx_getenv(const char *name);

/* Return the CRCX_CPU_ flags of this arm64 CPU, which only the operating system can tell. */
unsigned int crcx_arm64_features(void);

#endif
