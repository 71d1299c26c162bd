/* SPDX-License-Identifier: GPL-2.0 */
/* Writing names in JSON. Jansson would refuse those that are not UTF-8. */
#ifndef CRCX_AF_JSON_H
#define CRCX_AF_JSON_H

#include <stdio.h>

/* Write @text in quotes. A byte that is not UTF-8 becomes U+FFFD. */
void json_write_string(FILE *out, const char *text);

#endif
