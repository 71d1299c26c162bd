// SPDX-License-Identifier: GPL-2.0
/* Strings of JSON. */
#include <string.h>

#include "common/text.h"
#include "json.h"

/* What follows a backslash, and at the same place what that stands for */
static const char letters[] = "\"\\bfnrt", meanings[] = "\"\\\b\f\n\r\t";

void json_write_string(FILE *out, const char *text)
{
	putc('"', out);
	while (*text) {
		const char *special = strchr(meanings, *text);
		u32 code;
		unsigned int len = utf8_next(text, &code);

		if (special)
			fprintf(out, "\\%c", letters[special - meanings]);
		else if (!len || is_control(code) || code == 0x2028 || code == 0x2029)
			fprintf(out, "\\u%04x", len ? code : 0xfffd);
		else
			fwrite(text, 1, len, out);
		text += len ?: 1;
	}
	putc('"', out);
}
