/* SPDX-License-Identifier: GPL-2.0 */
/* Messages on standard error, exit statuses, and allocation that cannot fail. */
#ifndef CRCX_COMMON_REPORT_H
#define CRCX_COMMON_REPORT_H

#include <sys/param.h>

#include "core/types.h"

#define __noreturn	__attribute__((__noreturn__))

#define EXIT_USAGE	2

/* The status of fatal(). It starts as 1. */
extern int fatal_status;

/* "program: message". Control characters are escaped, so any name may be passed. */
__printf(1, 2) void report(const char *format, ...);
__printf(1, 2) __noreturn void fatal(const char *format, ...);
__printf(1, 2) __noreturn void usage_error(const char *format, ...);

/* If a parser has returned a message for the value of @option, that is a usage error. */
void refuse_option(const char *option, const char *error);

/* For getopt_long() with opterr clear and a leading colon: it returned @code. */
__noreturn void option_error(int code, char **argv);

/* Stop if a write to standard output has failed. */
void check_stdout(void);

/* Write what is buffered, check it, and return @status. */
int finish_stdout(int status);

__noreturn void out_of_memory(void);
void *xcalloc(size_t count, size_t size);
void *xreallocarray(void *old, size_t count, size_t size);
char *xstrdup(const char *text);
char *xstrndup(const char *text, size_t len);
__printf(1, 2) char *xasprintf(const char *format, ...);

#endif
