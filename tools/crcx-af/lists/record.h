/* SPDX-License-Identifier: GPL-2.0 */
/* Ranges and part records, as text. A parser returns NULL, or a message to be freed. */
#ifndef CRCX_AF_RECORD_H
#define CRCX_AF_RECORD_H

#include "crcx-af/options.h"

/* The first word of a record. Every later release must still read this one. */
#define RECORD_VERSION "crcx-part/1"

struct record {
	struct spec spec;
	struct range range;
	struct crcx_u128 value;
};

/* "OFFSET:LENGTH" or "OFFSET:", each number with an optional K, M, G or T */
char *range_parse(struct range *range, const char *text);

/* "crcx-part/1 MODEL OFFSET LENGTH DIGEST". Changes @line. */
char *record_parse(struct record *record, char *line);

#endif
