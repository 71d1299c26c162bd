// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/io.h"
#include "common/report.h"
#include "common/models.h"
#include "stream.h"

static u8 buffer[128 << 10];

static ssize_t must(ssize_t result, const char *path)
{
	if (result < 0)
		fatal("%s: %s", path, strerror(-result));
	return result;
}

static void check_output(int fd, const char *path)
{
	struct stat in, out;

	if (isatty(STDOUT_FILENO))
		fatal("a file is encoded as binary, which is not for a terminal (try: >FILE)");
	if (!fstat(fd, &in) && !fstat(STDOUT_FILENO, &out) && S_ISREG(in.st_mode) &&
	    in.st_dev == out.st_dev && in.st_ino == out.st_ino)
		fatal("%s: the input is also the output", path);
}

struct crcx_u128 stream_copy(const char *path, const struct crcx_model *m)
{
	int fd = must(open_input(path), path);
	struct crcx_u128 value = crcx_empty(m);
	struct crcx_crc *crc = open_crc(m);
	size_t got;

	check_output(fd, path);
	while ((got = must(read_some(fd, buffer, sizeof(buffer), NULL), path))) {
		value = extend_crc(crc, value, buffer, got);
		fwrite(buffer, 1, got, stdout);
		check_stdout();
	}
	crcx_close(crc);
	close_input(fd);
	return value;
}

bool stream_split(const char *path, const struct crcx_model *m, struct crcx_u128 *value, u8 *tail)
{
	size_t got, held = 0, keep = crcx_digest_size(m);
	int fd = must(open_input(path), path);
	struct crcx_crc *crc = open_crc(m);

	*value = crcx_empty(m);
	while ((got = must(read_some(fd, buffer + held, sizeof(buffer) - held, NULL), path))) {
		size_t len = held + got;

		held = MIN(len, keep);
		*value = extend_crc(crc, *value, buffer, len - held);
		memmove(buffer, buffer + len - held, held);
	}
	memcpy(tail, buffer, held);
	crcx_close(crc);
	close_input(fd);
	return held == keep;
}

size_t stream_start(const char *path, u8 *bytes, size_t size)
{
	int fd = must(open_input(path), path);
	size_t got, len = 0;

	while (len < size && (got = must(read_some(fd, bytes + len, size - len, NULL), path)))
		len += got;
	close_input(fd);
	return len;
}
