// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Reads and writes numbers of up to 128 bits as text. */
#include "numbers.h"

char *crcx_format_hex(char text[DIGITS_SIZE], struct crcx_u128 value, unsigned int bits)
{
	unsigned int i = (bits + 3) / 4;

	for (text[i] = 0; i--; value = u128_shr(value, 4))
		text[i] = HEX_DIGITS[value.lo & 15];
	return text;
}

bool crcx_parse_hex(const char *text, size_t len, struct crcx_u128 *value, unsigned int *bits)
{
	*value = u128_from(0);
	*bits = 0;
	for (size_t i = 0; i < len; i++) {
		int digit = hex_digit(text[i]);

		if (digit < 0)
			return false;
		*value = u128_xor(u128_shl(*value, 4), u128_from(digit));
		if (*bits)
			*bits += 4;
		else if (digit)
			*bits = 32 - __builtin_clz(digit);
	}
	return len;
}

bool crcx_take_decimal(const char **text, u64 *value)
{
	const char *p = *text;

	for (*value = 0; *p >= '0' && *p <= '9'; p++) {
		if (*value > (u64)(INT64_MAX - (*p - '0')) / 10)
			return false;
		*value = *value * 10 + (*p - '0');
	}
	if (p == *text)
		return false;
	*text = p;
	return true;
}

bool crcx_parse_decimal(const char *text, u64 *value)
{
	return crcx_take_decimal(&text, value) && !*text;
}
