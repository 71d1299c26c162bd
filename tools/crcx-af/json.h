/* SPDX-License-Identifier: GPL-2.0 */
/* As much of JSON as --json writes: objects, strings and whole numbers. */
#ifndef CRCX_AF_JSON_H
#define CRCX_AF_JSON_H

#include "core/types.h"

/* With quotes. A byte that is not UTF-8 becomes U+FFFD. */
void json_print_string(const char *text);

/* Each of these skips white space, and moves *@p past what it takes. */
bool json_take(char **p, char token);
bool json_take_number(char **p, u64 *value);

/* Decodes the string in place. NULL if there is none, or if it holds a NUL. */
char *json_take_string(char **p);

/* Takes the value of one member. */
typedef bool json_member_fn(char **p, const char *key, void *context);
bool json_take_object(char **p, json_member_fn *member, void *context);

#endif
