// SPDX-License-Identifier: GPL-2.0
/* The table of languages. */
#include <stdlib.h>

#include "common/memory.h"
#include "common/words.h"
#include "languages.h"

#define HARDWARE (TAKES_DATA_WIDTH | TAKES_BYTE_ENABLES)

static const struct language languages[] = {
	{ "c", generate_c, TAKES_STYLE | TAKES_SLICE8 | TAKES_PROGMEM, WIDEST_GENERATED },
	{ "python", generate_python, TAKES_STYLE, CRCX_MAX_WIDTH, python_name_fault },
	{ "verilog", generate_verilog, HARDWARE, CRCX_MAX_WIDTH, verilog_name_fault },
	{ "vhdl", generate_vhdl, HARDWARE, CRCX_MAX_WIDTH, vhdl_name_fault },
};

char *languages_for(unsigned int options, unsigned int width)
{
	char *names = xstrdup("");

	for (const struct language *l = languages; l < languages + ARRAY_SIZE(languages); l++) {
		char *before = names;

		if (options & ~l->options || width > l->widest)
			continue;
		names = xasprintf("%s%s%s", before, *before ? "," : "", l->name);
		free(before);
	}
	return names;
}

const struct language *language_option(const char *name)
{
	char *all = languages_for(0, 0);
	int place = word_option("--lang", name, all);

	free(all);
	return &languages[place];
}
