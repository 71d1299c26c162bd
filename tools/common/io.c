// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include "io.h"
#include "report.h"

void guard_standard_files(void)
{
	for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
		if (fcntl(fd, F_GETFD) < 0 && open("/dev/null", fd ? O_RDONLY : O_WRONLY) != fd)
			fatal("file descriptor %d is closed", fd);
}

int open_input(const char *path)
{
	int fd;

	if (is_stdin(path))
		return STDIN_FILENO;
	fd = TEMP_FAILURE_RETRY(open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY));
	return fd < 0 ? -errno : fd;
}

void close_input(int fd)
{
	if (fd > STDIN_FILENO)
		close(fd);
}

bool may_retry(int fd)
{
	struct pollfd wait = { .fd = fd, .events = POLLIN };

	return errno == EINTR || (errno == EAGAIN && TEMP_FAILURE_RETRY(poll(&wait, 1, -1)) > 0);
}

ssize_t read_some(int fd, void *buffer, size_t len, off_t *offset)
{
	ssize_t got;

	do {
		got = offset ? pread(fd, buffer, len, *offset) : read(fd, buffer, len);
	} while (got < 0 && may_retry(fd));
	if (got < 0)
		return -errno;
	if (offset)
		*offset += got;
	return got;
}

char *read_setting(char *text, size_t size, const char *path)
{
	int fd = open_input(path);
	ssize_t len = fd < 0 ? fd : read_some(fd, text, size - 1, NULL);

	close_input(fd);
	if (len < 0)
		return NULL;
	text[len] = 0;
	*strchrnul(text, '\n') = 0;
	return text;
}
