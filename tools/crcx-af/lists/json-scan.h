/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Finding where a JSON object ends, and where the members of a record are in it.
 *
 * Jansson parses only those members. The others are passed over here, so that nothing in them,
 * not even a fault, can keep a file from being checked.
 */
#ifndef CRCX_AF_LISTS_JSON_SCAN_H
#define CRCX_AF_LISTS_JSON_SCAN_H

#include "core/types.h"

enum json_member { JSON_FILE, JSON_FILE_HEX, JSON_SIZE, JSON_DIGESTS, JSON_MEMBERS };

enum json_end {
	JSON_CLOSED,	/* the closing bracket was found */
	JSON_BROKEN,	/* something that cannot belong to the value came first */
	JSON_OPEN,	/* the text ended first */
};

/**
 * struct json_outline - an object or an array
 * @end: how it ends
 * @len: its length up to there
 * @members: where the value of each member starts, or NULL
 * @repeated: one of those members stands twice
 * @holds_records: an object inside it has the member "digests"
 */
struct json_outline {
	enum json_end end;
	size_t len;
	const char *members[JSON_MEMBERS];
	bool repeated, holds_records;
};

/* Scan the @len bytes at @text, which start with "{" or "[", or with a member's name. */
struct json_outline json_scan(const char *text, size_t len);

/* The length of the string that starts at @text, with both quotes, or 0 if it does not end. */
size_t json_quoted_length(const char *text, size_t len);

#endif
