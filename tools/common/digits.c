// SPDX-License-Identifier: GPL-2.0
#include <string.h>

#include "digits.h"
#include "text.h"

static const char base64_digits[] =
	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

char *format_number(char text[DIGITS_SIZE], struct crcx_u128 value, unsigned int bits)
{
	unsigned int i = (bits + 3) / 4;

	for (text[i] = 0; i--; value = u128_shr(value, 4))
		text[i] = "0123456789abcdef"[value.lo & 15];
	return text;
}

char *format_digest(char text[DIGITS_SIZE], const struct crcx_model *m, struct crcx_u128 value,
		    bool base64)
{
	unsigned int i, bits = 8 * crcx_digest_size(m);

	if (!base64)
		return format_number(text, value, bits);
	value = u128_shl(value, 128 - bits);
	for (i = 0; 6 * i < bits; i++, value = u128_shl(value, 6))
		text[i] = base64_digits[value.hi >> 58];
	while (i % 4)
		text[i++] = '=';
	text[i] = 0;
	return text;
}

static bool parse_hex(const char *text, size_t len, struct crcx_u128 *value)
{
	for (*value = u128_from(0); len; len--, text++) {
		if (hex_digit(*text) < 0)
			return false;
		*value = u128_xor(u128_shl(*value, 4), u128_from(hex_digit(*text)));
	}
	return true;
}

bool parse_hex_number(const char *text, struct crcx_u128 *value, unsigned int *bits)
{
	if (!*text || !parse_hex(text, strlen(text), value))
		return false;
	text += strspn(text, "0");
	*bits = *text ? 4 * strlen(text + 1) + 32 - __builtin_clz(hex_digit(*text)) : 0;
	return true;
}

static bool parse_base64(const char *text, size_t len, const struct crcx_model *m,
			 struct crcx_u128 *value)
{
	unsigned int i, bits = 8 * crcx_digest_size(m);
	char canonical[DIGITS_SIZE];

	if (len != (bits + 23) / 24 * 4)
		return false;
	*value = u128_from(0);
	for (i = 0; 6 * i < bits; i++) {
		u64 digit = strchrnul(base64_digits, text[i]) - base64_digits;

		*value = u128_xor(*value, u128_shr(u128_shl(u128_from(digit), 122), 6 * i));
	}
	*value = u128_shr(*value, 128 - bits);
	/* This finds wrong digits, wrong padding and stray bits. */
	return !memcmp(text, format_digest(canonical, m, *value, true), len);
}

bool parse_digest(const char *text, size_t len, const struct crcx_model *m,
		  struct crcx_u128 *value)
{
	bool hex = len == 2 * crcx_digest_size(m) && parse_hex(text, len, value);

	return (hex || parse_base64(text, len, m, value)) && u128_fits(*value, m->width);
}
