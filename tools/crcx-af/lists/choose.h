/* SPDX-License-Identifier: GPL-2.0 */
/* Choosing among the readings of a line, by the files that exist. */
#ifndef CRCX_AF_CHOOSE_H
#define CRCX_AF_CHOOSE_H

#include "base.h"

/**
 * struct chooser - what is known of a list
 * @base: its folders
 * @folders: for names that must be searched for
 * @format: that of the last line that was beyond doubt
 * @settled: @format is known
 */
struct chooser {
	struct base base;
	struct folders folders;
	enum format format;
	bool settled;
};

/**
 * struct choice - what a line means
 * @claim: the reading, with the name as the file has it; or NULL
 * @path: where its file is, to be freed
 * @doubt: why no reading can be taken although one is sound, to be freed; or NULL
 * @twin: the current folder has another file of that name
 */
struct choice {
	const struct claim *claim;
	char *path, *doubt;
	bool twin;
};

/* For the list @path, which is open as @fd. @directory is that of -C, or NULL. */
void chooser_init(struct chooser *ch, const char *path, int fd, const char *directory,
		  const struct dialect *dialect, bool zero);
void chooser_free(struct chooser *ch);

/*
 * @alone says that the list has no other line. With no claim and no doubt, it is bad or a comment.
 */
struct choice choose(struct chooser *ch, struct readings *r, bool alone);

#endif
