/* SPDX-License-Identifier: GPL-2.0 */
/* Finding the file that a line of a list means. */
#ifndef CRCX_AF_CHOOSE_H
#define CRCX_AF_CHOOSE_H

#include "parse.h"

/**
 * struct locator - what is known of a list
 * @folder: what the names of SFV are relative to: empty, or ending in a slash
 * @format: that of the last line that was beyond doubt
 * @settled: @format is known
 */
struct locator {
	char *folder;
	enum format format;
	bool settled;
};

/* For the list @path, which is open as @fd. Free @folder afterwards. */
void locator_init(struct locator *l, const char *path, int fd);

/*
 * Choose among the readings of a line, and respell the name if only that finds
 * a file. NULL means a comment, or with r->error set, an ambiguous line.
 */
struct claim *locate(struct locator *l, struct readings *r);

/* Where the file is, to be freed. */
char *locate_path(const struct locator *l, const struct claim *claim);

#endif
