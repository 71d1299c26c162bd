/* SPDX-License-Identifier: GPL-2.0 */
/* Allocation that cannot fail: the program ends instead. */
#ifndef CRCX_COMMON_MEMORY_H
#define CRCX_COMMON_MEMORY_H

#include <sys/param.h>

#include "core/types.h"

#define __noreturn __attribute__((__noreturn__))

/* The exit status when the program cannot go on. It starts as 1. */
extern int fatal_status;

__noreturn void out_of_memory(void);

/* Return @memory, or end the program if it is NULL. */
void *must_have(void *memory);

void *xcalloc(size_t count, size_t size);
void *xreallocarray(void *old, size_t count, size_t size);
char *xstrdup(const char *text);
char *xstrndup(const char *text, size_t len);
__printf(1, 2) char *xasprintf(const char *format, ...);

/*
 * Return @array with room for one more than its @count elements. The array must only ever have been
 * allocated by this function.
 */
static inline void *grow_array(void *array, size_t count, size_t size)
{
	return powerof2(count) ? xreallocarray(array, 2 * count, size) : array;
}

/* Add an element to such an array. */
#define append(array, count, ...) do {					\
	typeof(*(array)) element = (__VA_ARGS__);			\
									\
	(array) = grow_array(array, count, sizeof(element));		\
	(array)[(count)++] = element;					\
} while (0)

#endif
