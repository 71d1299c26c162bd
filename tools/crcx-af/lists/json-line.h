/* SPDX-License-Identifier: GPL-2.0 */
/* A line of JSON, as --json writes it and other programs extend it. */
#ifndef CRCX_AF_JSON_LINE_H
#define CRCX_AF_JSON_LINE_H

#include "claim.h"
#include "common/digits.h"

/*
 * Returns NULL, or a message to be freed. After an error *@claim is a damaged one
 * if the line still names its file, and otherwise has no name and nothing to free.
 */
char *json_line_parse(struct claim *claim, const char *text, size_t len, enum digits digits);

#endif
