// SPDX-License-Identifier: GPL-2.0
/* Finds a CRC that is written in a file's name. */
#include <string.h>

#include "common/digits.h"
#include "embedded.h"

bool embedded_digest(const char *path, const struct crcx_model *m, struct crcx_u128 *value)
{
	size_t digits = 2 * crcx_digest_size(m);

	for (const char *p = strchr(path, 0); p-- > path && *p != '/';) {
		if ((*p != '[' && *p != '(') || strspn(p + 1, HEX_DIGITS) != digits)
			continue;
		if (p[digits + 1] == (*p == '[' ? ']' : ')') &&
		    parse_digest(p + 1, digits, m, DIGITS_HEX, value))
			return true;
	}
	return false;
}
