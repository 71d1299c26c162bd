// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <string.h>

#include "common/text.h"
#include "json.h"

/* What follows a backslash, and at the same place what that stands for */
static const char letters[] = "\"\\bfnrt/", meanings[] = "\"\\\b\f\n\r\t/";

void json_print_string(const char *text)
{
	putchar('"');
	while (*text) {
		const char *special = *text == '/' ? NULL : strchr(meanings, *text);
		u32 code;
		unsigned int len = utf8_next(text, &code);

		if (special)
			printf("\\%c", letters[special - meanings]);
		else if (!len || is_control(code) || code == 0x2028 || code == 0x2029)
			printf("\\u%04x", len ? code : 0xfffd);
		else
			fwrite(text, 1, len, stdout);
		text += len ?: 1;
	}
	putchar('"');
}

bool json_take(char **p, char token)
{
	*p += strspn(*p, SPACES);
	if (**p != token)
		return false;
	*p += token != 0;
	return true;
}

bool json_take_number(char **p, u64 *value)
{
	*p += strspn(*p, SPACES);
	return take_decimal((const char **)p, value);
}

/* "uXXXX", or 0 */
static u32 take_unit(char **p)
{
	u32 unit = 0;

	if (**p != 'u')
		return 0;
	for (int i = 1; i <= 4; i++) {
		if (hex_digit((*p)[i]) < 0)
			return 0;
		unit = unit << 4 | hex_digit((*p)[i]);
	}
	*p += 5;
	return unit;
}

/* What follows a backslash, or 0 */
static u32 take_escape(char **p)
{
	const char *letter = **p ? strchr(letters, **p) : NULL;
	u32 high;

	if (letter) {
		++*p;
		return meanings[letter - letters];
	}
	high = take_unit(p);
	if (!is_surrogate(high))
		return high;
	if (**p != '\\')
		return 0;
	++*p;
	return join_surrogates(high, take_unit(p));
}

char *json_take_string(char **p)
{
	char *string, *out;

	if (!json_take(p, '"'))
		return NULL;
	string = *p;
	for (out = string; **p != '"';) {
		u32 code;

		if (!**p)
			return NULL;
		if (**p != '\\') {
			*out++ = *(*p)++;
			continue;
		}
		++*p;
		code = take_escape(p);
		if (!code)
			return NULL;
		out = utf8_put(out, code);
	}
	++*p;
	*out = 0;
	return string;
}

bool json_take_object(char **p, json_member_fn *member, void *context)
{
	if (!json_take(p, '{'))
		return false;
	do {
		const char *key = json_take_string(p);

		if (!key || !json_take(p, ':') || !member(p, key, context))
			return false;
	} while (json_take(p, ','));
	return json_take(p, '}');
}
