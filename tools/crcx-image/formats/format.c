// SPDX-License-Identifier: GPL-2.0
#include <elf.h>
#include <errno.h>
#include <unistd.h>

#include "common/io.h"
#include "common/report.h"
#include "records.h"

static void return_to(int fd, const char *path, off_t start)
{
	if (lseek(fd, start, SEEK_SET) < 0)
		fatal("%s: %s", path, strerror(errno));
}

static const struct format *detect(int fd, const char *path)
{
	off_t start = lseek(fd, 0, SEEK_CUR);
	const struct format *format;
	char magic[SELFMAG] = { };

	must_read(fd, path, magic, SELFMAG);
	return_to(fd, path, start);
	if (!memcmp(magic, ELFMAG, SELFMAG))
		return &elf_format;
	format = records_detect(fd) ?: &raw_format;
	return_to(fd, path, start);
	return format;
}

char *file_read(struct file *file, int fd, const char *path)
{
	struct image *image = &file->image;
	char *error;

	file->format = file->format ?: detect(fd, path);
	if (file->format->mark) {
		error = records_read(file, fd);
	} else {
		must_read_on(fd, path, &image->store, &image->stored, SIZE_MAX);
		image->room = image->stored;
		error = file->format->parse(file);
	}
	return error ?: image_settle(image);
}
