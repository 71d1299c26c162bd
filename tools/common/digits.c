// SPDX-License-Identifier: GPL-2.0
/* Reads and writes digests and sizes as text. */
#include <ctype.h>
#include <string.h>

#include "digits.h"

static const char base64_digits[] = BASE64_DIGITS;

char *format_decimal(char text[DIGITS_SIZE], struct crcx_u128 value)
{
	char *end = text + DIGITS_SIZE - 1, *p = end;
	u8 bytes[CRCX_MAX_DIGEST];

	u128_put_be(value, bytes, sizeof(bytes));
	*end = 0;
	do {
		unsigned int rest = 0;

		for (size_t i = 0; i < sizeof(bytes); i++) {
			rest = rest % 10 << 8 | bytes[i];
			bytes[i] = rest / 10;
		}
		*--p = '0' + rest % 10;
	} while (!u128_is_zero(u128_get_be(bytes, sizeof(bytes))));
	return memmove(text, p, end - p + 1);
}

char *format_digest(char text[DIGITS_SIZE], const struct crcx_model *m, struct crcx_u128 value,
		    enum digits digits)
{
	unsigned int i, bits = 8 * crcx_digest_size(m);

	if (digits == DIGITS_DECIMAL)
		return format_decimal(text, value);
	if (digits == DIGITS_HEX)
		return crcx_format_hex(text, value, bits);
	value = u128_shl(value, 128 - bits);
	for (i = 0; 6 * i < bits; i++, value = u128_shl(value, 6))
		text[i] = base64_digits[value.hi >> 58];
	while (i % 4)
		text[i++] = '=';
	text[i] = 0;
	return text;
}

static bool parse_wide_decimal(const char *text, size_t len, struct crcx_u128 *value)
{
	u8 bytes[CRCX_MAX_DIGEST] = { };

	for (const char *p = text; p < text + len; p++) {
		unsigned int carry = *p - '0';

		if (carry > 9)
			return false;
		for (size_t i = sizeof(bytes); i--; carry >>= 8) {
			carry += 10 * bytes[i];
			bytes[i] = carry & 0xff;
		}
		if (carry)
			return false;
	}
	*value = u128_get_be(bytes, sizeof(bytes));
	return len;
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
	/*
	 * Writing the value again and comparing it with the text finds wrong digits, wrong padding
	 * and stray bits.
	 */
	return !memcmp(text, format_digest(canonical, m, *value, DIGITS_BASE64), len);
}

bool parse_digest(const char *text, size_t len, const struct crcx_model *m, enum digits digits,
		  struct crcx_u128 *value)
{
	unsigned int bits;
	bool read;

	if (digits == DIGITS_DECIMAL)
		read = parse_wide_decimal(text, len, value);
	else
		read = (len == 2 * crcx_digest_size(m) &&
			crcx_parse_hex(text, len, value, &bits)) ||
		       parse_base64(text, len, m, value);
	return read && u128_fits(*value, m->width);
}

bool parse_hex_value(const char *text, unsigned int bits, struct crcx_u128 *value)
{
	unsigned int used;

	if (!strncasecmp(text, "0x", 2))
		text += 2;
	return crcx_parse_hex(text, strlen(text), value, &used) && used <= bits;
}

static bool take_number(const char **text, u64 *number)
{
	struct crcx_u128 value;
	unsigned int bits;
	size_t len;

	if (strncasecmp(*text, "0x", 2))
		return crcx_take_decimal(text, number);
	len = strspn(*text + 2, HEX_DIGITS);
	if (!crcx_parse_hex(*text + 2, len, &value, &bits) || bits > 63)
		return false;
	*text += 2 + len;
	*number = value.lo;
	return true;
}

bool take_size(const char **text, u64 *size)
{
	static const char units[] = "KMGT";
	const char *unit;
	unsigned int shift;

	if (!take_number(text, size))
		return false;
	unit = **text ? strchr(units, toupper((u8)**text)) : NULL;
	if (!unit)
		return true;
	*text += strncmp(*text + 1, "iB", 2) ? 1 : 3;
	shift = 10 * (unit - units + 1);
	if (*size > (u64)INT64_MAX >> shift)
		return false;
	*size <<= shift;
	return true;
}

bool parse_size(const char *text, u64 *size)
{
	return take_size(&text, size) && !*text;
}
