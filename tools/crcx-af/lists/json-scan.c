// SPDX-License-Identifier: GPL-2.0
/* A tolerant scanner for the outline of JSON. */
#include <string.h>

#include "json-scan.h"
#include "lib/numbers.h"

static const char * const member_names[JSON_MEMBERS] = {
	"\"file\"", "\"file_hex\"", "\"size\"", "\"digests\""
};

size_t json_quoted_length(const char *text, size_t len)
{
	for (size_t i = 1; i < len && text[i] != '\n'; i++) {
		if (text[i] == '"')
			return i + 1;
		i += text[i] == '\\';
	}
	return 0;
}

static bool is_one_of(char c, const char *set)
{
	return c && strchr(set, c);
}

/* The member's name is the @len bytes at @name, and its value starts at @value. */
static void note_member(struct json_outline *outline, const char *name, size_t len,
			const char *value, unsigned int depth)
{
	for (int i = 0; i < JSON_MEMBERS; i++) {
		if (len != strlen(member_names[i]) || memcmp(name, member_names[i], len))
			continue;
		if (depth > 1) {
			outline->holds_records |= i == JSON_DIGESTS;
		} else {
			outline->repeated |= outline->members[i] != NULL;
			outline->members[i] = value;
		}
	}
}

/*
 * Can a line that starts with @c go on with the value? If not, the line before was cut, and this
 * one must be read by itself. Inside an object, a brace in the first column starts a new record.
 */
static bool continues_value(char c, bool first_column, bool in_array)
{
	if (in_array)
		return is_one_of(c, "\"{}[],-0123456789tfn");
	return is_one_of(c, "\"}[],:") || (c == '{' && !first_column);
}

struct json_outline json_scan(const char *text, size_t len)
{
	struct json_outline outline = { JSON_BROKEN };
	/* A bit for each open bracket, the innermost lowest, that is set for an array */
	u64 arrays = 0;
	unsigned int depth = *text == '"';
	size_t string = 0, string_len = 0;
	bool line_start = false;

	for (size_t i = 0; i < len; outline.len = ++i) {
		char c;

		for (; i < len && is_one_of(text[i], SPACES); i++)
			line_start |= text[i] == '\n';
		if (i == len)
			break;
		c = text[i];
		if (!c || (line_start && !continues_value(c, text[i - 1] == '\n', arrays & 1)))
			return outline;
		line_start = false;

		if (c == '"') {
			string = i;
			string_len = json_quoted_length(text + i, len - i);
			if (!string_len && !memchr(text + i, '\n', len - i))
				break;
			if (!string_len) {
				outline.len = (char *)memchr(text + i, '\n', len - i) - text;
				return outline;
			}
			i += string_len - 1;
		} else if (c == ':') {
			note_member(&outline, text + string, string_len, text + i + 1, depth);
		} else if (c == '{' || c == '[') {
			arrays = arrays << 1 | (c == '[');
			depth++;
		} else if (c == '}' || c == ']') {
			arrays >>= 1;
			if (!--depth) {
				outline.end = JSON_CLOSED;
				outline.len = i + 1;
				return outline;
			}
		}
	}
	outline.end = JSON_OPEN;
	outline.len = len;
	return outline;
}
