/* SPDX-License-Identifier: GPL-2.0 */
/* What a line of a checksum list says. This looks at the text alone, never at files. */
#ifndef CRCX_AF_PARSE_H
#define CRCX_AF_PARSE_H

#include "crcx-af/options.h"

#define UNKNOWN_SIZE (~0ULL)
/* One for each format that a list can have */
#define MAX_READINGS FORMAT_PART
/* The digests on one line of JSON */
#define MAX_DIGESTS 256

struct digest {
	struct spec spec;
	struct crcx_u128 value;
};

/* One reading of a line: the file @name has these digests, and perhaps this size. */
struct claim {
	enum format format;
	char *name;
	u64 size;
	struct digest *digests;
	unsigned int count;
};

/**
 * struct readings - every way to read a line
 * @claims: at most one of each format
 * @count: 0 for a comment, a blank line or a bad one
 * @error: why it is bad, or NULL
 * @may_be_comment: it starts with "#", but SFV allows that in a name
 */
struct readings {
	struct claim claims[MAX_READINGS];
	unsigned int count;
	char *error;
	bool may_be_comment;
};

/* @untagged is the model of a line that names none. */
void readings_parse(struct readings *r, const char *line, const struct spec *untagged);
void readings_free(struct readings *r);

#endif
