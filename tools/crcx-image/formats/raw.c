// SPDX-License-Identifier: GPL-2.0
/* Raw binary: the bytes from a base address on. */
#include "common/memory.h"
#include "format.h"

static char *parse(struct file *file)
{
	image_place(&file->image, file->base, 0, file->image.stored);
	return NULL;
}

/* The file can grow, but its base stays. */
static bool holds(const struct file *file, struct range range)
{
	return range.offset >= file->base;
}

static void write_raw(const struct file *file, FILE *out)
{
	const struct image *image = &file->image;

	for (size_t n = 0; n < image->count; n++) {
		const struct piece *p = &image->pieces[n];

		if (p->at != FILLED)
			fwrite(image->store + p->at, 1, p->len, out);
		for (u64 i = 0; p->at == FILLED && i < p->len && !ferror_unlocked(out); i++)
			putc_unlocked(image->fill, out);
	}
}

const struct format raw_format = {
	.title = "a raw binary",
	.parse = parse,
	.holds = holds,
	.write = write_raw,
};
