// SPDX-License-Identifier: GPL-2.0
/* Allocation that ends the program with a message when memory runs out. */
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "memory.h"

int fatal_status = EXIT_FAILURE;

void out_of_memory(void)
{
	fflush(stdout);
	fprintf(stderr, "%s: out of memory\n", program_invocation_short_name);
	_exit(fatal_status);
}

void *must_have(void *memory)
{
	if (!memory)
		out_of_memory();
	return memory;
}

void *xcalloc(size_t count, size_t size)
{
	return must_have(calloc(count ?: 1, size));
}

void *xreallocarray(void *old, size_t count, size_t size)
{
	return must_have(reallocarray(old, count ?: 1, size));
}

char *xstrdup(const char *text)
{
	return must_have(strdup(text));
}

char *xstrndup(const char *text, size_t len)
{
	return must_have(strndup(text, len));
}

char *xasprintf(const char *format, ...)
{
	va_list args;
	char *text;
	int len;

	va_start(args, format);
	len = vasprintf(&text, format, args);
	va_end(args);
	return must_have(len < 0 ? NULL : text);
}
