/* SPDX-License-Identifier: GPL-2.0 */
/* Tests in C print the same lines as those in bash. */
#ifndef CRCX_TESTING_TAP_H
#define CRCX_TESTING_TAP_H

#include <stdbool.h>
#include <stdio.h>

/* In a function that returns bool: fail unless @condition, and say why. */
#define REQUIRE(condition, format, ...) do {						\
	if (!(condition)) {								\
		printf("# %s:%d: " format "\n", __FILE__, __LINE__, ##__VA_ARGS__);	\
		fflush(stdout);								\
		return false;								\
	}										\
} while (0)

static inline void tap(bool good, const char *name, const char *detail)
{
	printf("%sok %s%s%s\n", good ? "" : "not ", name, *detail ? " " : "", detail);
	fflush(stdout);
}

#define RUN(test) tap(test(), #test, "")

#endif
