// SPDX-License-Identifier: GPL-2.0
#include <sys/mman.h>
#include <unistd.h>

#include "common/lines.h"
#include "common/text.h"
#include "crcx-af/lists/choose.h"
#include "fuzz.h"

static void check_claim(const struct claim *c)
{
	char *name = text_escape(c->name, ESCAPE_LINES | ESCAPE_CONTROLS);

	assert(*c->name && c->count && crcx_model_valid(&c->digests->spec.model));
	assert(!text_needs_escape(name, ESCAPE_CONTROLS));
	assert(text_unescape(name) && !strcmp(name, c->name));
	free(name);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct spec untagged = spec_of(&crcx_catalogue[size % crcx_catalogue_size]);
	struct locator locator = { "" };
	int fd = memfd_create("list", 0);
	struct lines lines;
	const char *line;

	if (size % 4)
		untagged = spec_of(crcx_find(DEFAULT_MODEL));
	assert(pwrite(fd, data, size, 0) == (ssize_t)size);
	lines_open(&lines, fd, false);
	while ((line = lines_next(&lines))) {
		struct readings r;

		readings_parse(&r, line, &untagged);
		assert(!r.count || !r.error);
		locate(&locator, &r);
		for (unsigned int i = 0; i < r.count; i++)
			check_claim(&r.claims[i]);
		readings_free(&r);
	}
	lines_close(&lines);
	close(fd);
	return 0;
}
