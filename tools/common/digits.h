/* SPDX-License-Identifier: GPL-2.0 */
/* Numbers and digests of up to 128 bits, as text. */
#ifndef CRCX_COMMON_DIGITS_H
#define CRCX_COMMON_DIGITS_H

#include "core/model.h"

/* Room for what any format function here writes. Each returns @text. */
#define DIGITS_SIZE (CRCX_MAX_WIDTH / 4 + 1)

/* As many hex digits as @bits needs, as the catalogue writes its numbers */
char *format_number(char text[DIGITS_SIZE], struct crcx_u128 value, unsigned int bits);

/* The bytes of a digest, in hex or base64 */
char *format_digest(char text[DIGITS_SIZE], const struct crcx_model *m, struct crcx_u128 value,
		    bool base64);

/* Hex digits without a prefix. *@value gets the low 128 of its *@bits significant bits. */
bool parse_hex_number(const char *text, struct crcx_u128 *value, unsigned int *bits);

/* Are the @len characters at @text a digest of @m, in hex of either case or in base64? */
bool parse_digest(const char *text, size_t len, const struct crcx_model *m,
		  struct crcx_u128 *value);

#endif
