/* SPDX-License-Identifier: GPL-2.0 */
/* Digests and sizes as text. Each format function returns @text. */
#ifndef CRCX_COMMON_DIGITS_H
#define CRCX_COMMON_DIGITS_H

#include "core/model.h"
#include "lib/numbers.h"

#define BASE64_DIGITS "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

enum digits { DIGITS_HEX, DIGITS_BASE64, DIGITS_DECIMAL };

char *format_decimal(char text[DIGITS_SIZE], struct crcx_u128 value);
char *format_digest(char text[DIGITS_SIZE], const struct crcx_model *m, struct crcx_u128 value,
		    enum digits digits);

/*
 * Are the @len characters at @text a digest of @m? Unless @digits says decimal,
 * it may be hex of either case, or base64.
 */
bool parse_digest(const char *text, size_t len, const struct crcx_model *m, enum digits digits,
		  struct crcx_u128 *value);

/* Hex digits, with or without 0x, that are all of @text and fit in @bits */
bool parse_hex_value(const char *text, unsigned int bits, struct crcx_u128 *value);

/* Read a size below 2^63, and move past it: decimal or 0x and hex, and perhaps K, M, G or T. */
bool take_size(const char **text, u64 *size);

/* The same, for a size that is all of @text. */
bool parse_size(const char *text, u64 *size);

#endif
