/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* Numbers of up to 128 bits, as text. None of it depends on the locale. */
#ifndef CRCX_LIB_NUMBERS_H
#define CRCX_LIB_NUMBERS_H

#include "core/u128.h"

#define SPACES		" \t\r\n"
#define HEX_DIGITS	"0123456789abcdefABCDEF"

/* Room for a number in any base from 10 up */
#define DIGITS_SIZE	40

/* Return the value of the hex digit @c, or -1 if it is none. */
static inline int hex_digit(int c)
{
	if (c >= '0' && c <= '9')
		return c - '0';
	c |= 0x20;
	return c >= 'a' && c <= 'f' ? c - 'a' + 10 : -1;
}

/* As many hex digits as @bits needs, as the catalogue writes its numbers. Returns @text. */
char *crcx_format_hex(char text[DIGITS_SIZE], struct crcx_u128 value, unsigned int bits);

/*
 * Parse @len hex digits that have no prefix. *@bits gets the number of significant bits, and
 * *@value the low 128 of them.
 */
bool crcx_parse_hex(const char *text, size_t len, struct crcx_u128 *value, unsigned int *bits);

/* Read decimal digits and move past them. Fails if there are none, or above 2^63 - 1. */
bool crcx_take_decimal(const char **text, u64 *value);

/* The same, for a number that is all of @text. */
bool crcx_parse_decimal(const char *text, u64 *value);

#endif
