/* SPDX-License-Identifier: GPL-2.0 */
/* Learning from a list, without hashing anything, which files it has and how it is written. */
#ifndef CRCX_AF_LISTS_SURVEY_H
#define CRCX_AF_LISTS_SURVEY_H

#include "choose.h"
#include "common/lines.h"

/**
 * struct survey - what is needed to add lines to a list
 * @listed: the files that its lines name, or may name
 * @entries: the number of lines with a CRC that can be checked
 * @found: how many of their files exist
 * @style: the style of the last such line, if there is one
 * @specs: the CRCs of the last file, in order
 * @spec_count: their number
 * @composite: those are S3's composites
 * @dotted: the name of the last file starts with "./"
 * @last_name: that name
 * @encoding: of the text
 * @line_end: what ends a line: LF, CRLF, CR, or "" for NUL
 * @base: the folder that new names are relative to, which is "" or ends in "/"
 */
struct survey {
	struct path_set listed;
	u64 entries, found;
	struct style style;
	struct spec *specs;
	unsigned int spec_count;
	bool composite, dotted;
	char *last_name;
	enum encoding encoding;
	const char *line_end;
	char *base;
};

/*
 * Fill *@survey from the list @path, which is open as @fd. @style is that of a list with no
 * checksum yet, and the other parameters are as for chooser_init(). Returns NULL, or a message to
 * be freed that says why no line can be added. Either way, call survey_free() afterwards.
 */
char *survey_list(struct survey *survey, const char *path, int fd, const char *directory,
		  const struct dialect *dialect, const struct style *style);
void survey_free(struct survey *survey);

#endif
