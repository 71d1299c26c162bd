// SPDX-License-Identifier: GPL-2.0
/* The output of candump, rtl_433 and Mode S receivers. */
#include <stdlib.h>
#include <string.h>

#include "common/memory.h"
#include "lib/numbers.h"
#include "notations.h"

#define XDIGIT	"[0-9a-fA-F]"
/* Perhaps a time, an interface, and what "candump -x" adds */
#define CAN_START "^[ \t]*(\\([^)]*\\)[ \t]+)?[a-zA-Z][^ \t]*[ \t]+([RT]X[ \t]+[-B] [-E][ \t]+)?"
#define CAN_ID	"(" XDIGIT "{3}|" XDIGIT "{8})"

/* Add the @len characters of hex at @text, as a frame with @id. Returns the number of bytes. */
static size_t add_hex(struct paste *p, const char *text, size_t len, u32 id)
{
	char *copy = xstrndup(text, len), *error;
	struct message frame;

	error = message_from_hex(&frame, copy);
	if (error)
		paste_fail(p, error);
	if (paste_add(p, frame, false))
		p->frames[p->count - 1].id = id;
	free(copy);
	return frame.len;
}

/* The ID whose digits come last before @end */
static u32 id_before(const char *line, const char *end)
{
	while (hex_digit(end[-1]) < 0)
		end--;
	while (end > line && hex_digit(end[-1]) >= 0)
		end--;
	return strtoul(end, NULL, 16) | HAS_ID;
}

/* The frame is the data field. */
bool take_candump(struct paste *p)
{
	const char *line = paste_line(p, 0), *data, *hash, *bracket;
	size_t len;

	if (!strpbrk(line, "#["))
		return false;
	if (MATCHES("(" CAN_START "|^[ \t]*)" CAN_ID "#(#" XDIGIT ")?", line, &data)) {
		char *bytes = xstrndup(data, *data == 'R' ? 0 : strcspn(data, SPACES "_"));

		for (char *dot = bytes; (dot = strchr(dot, '.'));)
			*dot = ' ';
		hash = memrchr(line, '#', data - line);
		add_hex(p, bytes, strlen(bytes), id_before(line, hash));
		free(bytes);
		return paste_next_line(p);
	}
	if (!MATCHES("(" CAN_START "|^[ \t]*)" CAN_ID "[ \t]+\\[[0-9]{1,2}]", line, &data))
		return false;
	bracket = memrchr(line, '[', data - line);
	len = atoi(bracket + 1);
	if (!strstr(data, "remote request") &&
	    add_hex(p, data, strcspn(data, "'"), id_before(line, bracket)) != len)
		paste_fail(p, xasprintf("the length is [%zu], and another number of bytes follows",
					len));
	return paste_next_line(p);
}

/* "{25}fb2dd58" or "{25} fb 2d d5 80", from after the brace. Returns where it ends. */
static const char *take_row(struct paste *p, const char *text, size_t bits)
{
	struct message row = { xcalloc(4 * strlen(text) + 1, 1), 0, true };

	text += strspn(text, " ");
	if (!strncmp(text, "0x", 2))
		text += 2;
	for (; hex_digit(*text) >= 0 || (*text == ' ' && row.len < bits); text++)
		for (int bit = 4; *text != ' ' && bit--;)
			row.data[row.len++] = hex_digit(*text) >> bit & 1;
	if (row.len < bits || row.len > roundup(bits, 8) ||
	    MATCHES("^ " XDIGIT "{2}( |$)", text, NULL))
		paste_fail(p,
			   xasprintf("{%zu} is rtl_433's number of bits, and the digits %s", bits,
			   "after it are more or fewer (for plain hex, leave out the braces)"));
	row.len = MIN(row.len, bits);
	if (row.len % 8 == 0)
		message_pack(&row);
	paste_add(p, row, false);
	return text;
}

bool take_rtl_433(struct paste *p)
{
	const char *text = paste_line(p, 0), *digits;
	bool any = false;

	if (strstr(text, "bitbuffer:") && !strchr(text, '{'))
		return paste_next_line(p);
	while (!p->error && MATCHES("\\{ ?[1-9][0-9]{0,5}} *" XDIGIT, text, &digits)) {
		const char *close = memrchr(text, '}', digits - text);

		text = take_row(p, close + 1, atoi((char *)memrchr(text, '{', close - text) + 1));
		any = true;
	}
	return any && paste_next_line(p);
}

/* "*8D4840...;", or after "@" and a time of twelve digits */
bool take_mode_s(struct paste *p)
{
	const char *data;

	if (!MATCHES("^[ \t]*(\\*|@" XDIGIT "{12})" XDIGIT "+;[ \t]*$", paste_line(p, 0), NULL))
		return false;
	data = strpbrk(paste_line(p, 0), "*@");
	data += *data == '@' ? 13 : 1;
	add_hex(p, data, strcspn(data, ";"), 0);
	return paste_next_line(p);
}
