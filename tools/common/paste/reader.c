// SPDX-License-Identifier: GPL-2.0
#include <regex.h>
#include <stdlib.h>

#include "common/memory.h"
#include "reader.h"

void paste_add(struct paste *p, struct message frame, bool bare)
{
	if (frame.len && !p->error)
		append(p->frames, p->count, (struct pasted){ frame, bare });
	else
		free(frame.data);
}

bool paste_fail(struct paste *p, char *error)
{
	if (p->error)
		free(error);
	else
		p->error = error;
	return true;
}

bool paste_matches(void **compiled, const char *pattern, const char *text, const char **end)
{
	regmatch_t match;

	if (!*compiled) {
		*compiled = xcalloc(1, sizeof(regex_t));
		if (regcomp(*compiled, pattern, REG_EXTENDED))
			out_of_memory();
	}
	if (regexec(*compiled, text, 1, &match, 0))
		return false;
	if (end)
		*end = text + match.rm_eo;
	return true;
}
