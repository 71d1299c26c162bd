// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/io.h"
#include "common/report.h"
#include "lib/cpu.h"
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
	struct crcx_u128 reg;
	struct crcx crc;
	size_t got;

	check_output(fd, path);
	crc_open(&crc, m, NULL);
	for (reg = crc.start; (got = must(read_some(fd, buffer, sizeof(buffer), NULL), path));) {
		reg = crcx_update(&crc, reg, buffer, got);
		fwrite(buffer, 1, got, stdout);
		check_stdout();
	}
	reg = crcx_final(&crc, reg);
	crc_close(&crc);
	close_input(fd);
	return reg;
}

bool stream_split(const char *path, const struct crcx_model *m, struct crcx_u128 *value, u8 *tail)
{
	size_t got, held = 0, keep = crcx_digest_size(m);
	int fd = must(open_input(path), path);
	struct crcx_u128 reg;
	struct crcx crc;

	crc_open(&crc, m, NULL);
	reg = crc.start;
	while ((got = must(read_some(fd, buffer + held, sizeof(buffer) - held, NULL), path))) {
		size_t len = held + got;

		held = MIN(len, keep);
		reg = crcx_update(&crc, reg, buffer, len - held);
		memmove(buffer, buffer + len - held, held);
	}
	*value = crcx_final(&crc, reg);
	memcpy(tail, buffer, held);
	crc_close(&crc);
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
