// SPDX-License-Identifier: GPL-2.0
/* Whatever is read, is read back the same after it is written. */
#include <sys/mman.h>
#include <unistd.h>

#include "crcx-image/load.h"
#include "fuzz.h"

static bool read_bytes(struct file *file, const void *data, size_t size)
{
	int fd = memfd_create("image", 0);
	bool good;

	assert(pwrite(fd, data, size, 0) == (ssize_t)size);
	file->image = (struct image){ .path = "image", .unit = 1 };
	good = accepted(file_read(file, fd, false));
	close(fd);
	return good;
}

static void assert_within(const struct image *a, const struct image *b)
{
	for (size_t i = 0; i < a->count; i++) {
		const struct piece *p = &a->pieces[i];
		struct range range = { p->address, p->len };
		u8 *data = xcalloc(p->len, 1);

		assert(p->len && (!i || piece_end(p - 1) <= p->address));
		assert(!image_gap(b, range).length);
		image_get(b, range, data);
		assert(!memcmp(data, a->store + p->at, p->len));
		free(data);
	}
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct file file = { }, again = { };
	char *text = NULL;
	FILE *out;

	if (read_bytes(&file, data, size)) {
		out = open_memstream(&text, &size);
		file.format->write(&file, out);
		fclose(out);
		again.format = file.format;
		assert(!file.image.count || read_bytes(&again, text, size));
		assert_within(&file.image, &again.image);
		/* A format of whole pages may add padding. */
		if (!file.format->page)
			assert_within(&again.image, &file.image);
	}
	free(text);
	file_free(&file);
	file_free(&again);
	return 0;
}
