// SPDX-License-Identifier: GPL-2.0
/* Fuzzes the readers of pasted dumps and logs. */
#include "common/paste/paste.h"
#include "fuzz.h"

static void frames_are_well_formed(const char *text)
{
	for (enum paste_form form = PASTE_ANY; form <= PASTE_ASCII; form++) {
		struct paste paste = { };
		size_t count = accepted(paste_text(&paste, text, form)) ? paste.count : 0;

		for (size_t i = 0; i < count; i++) {
			const struct message *m = &paste.frames[i].message;

			assert(m->len);
			for (size_t k = 0; m->bits && k < m->len; k++)
				assert(m->data[k] <= 1);
		}
		paste_free(&paste);
	}
}

FUZZ_TEXT(frames_are_well_formed)
