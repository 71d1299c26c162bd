// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/io.h"
#include "common/report.h"
#include "replace.h"

static char *target, *temporary;

static void discard(void)
{
	if (temporary)
		unlink(temporary);
}

static __noreturn void give_up(const char *path)
{
	const char *why = strerror(errno);

	discard();
	fatal("%s: %s", path, why);
}

static void on_signal(int number)
{
	discard();
	signal(number, SIG_DFL);
	raise(number);
}

static void discard_on_signals(void)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGTERM };

	signal(SIGXFSZ, SIG_IGN);
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		if (signal(numbers[i], on_signal) == SIG_IGN)
			signal(numbers[i], SIG_IGN);
}

static FILE *open_temporary(const char *path, mode_t mode)
{
	const char *slash;
	int fd;

	target = realpath(path, NULL) ?: xstrdup(path);
	slash = strrchr(target, '/');
	discard_on_signals();
	temporary = xasprintf("%.*s.crcx-XXXXXX", slash ? (int)(slash + 1 - target) : 0, target);
	fd = mkstemp(temporary);
	if (fd < 0)
		return NULL;
	/* A file system without modes refuses this, and the file is still good. */
	fchmod(fd, mode);
	return fdopen(fd, "w");
}

FILE *replace_begin(const char *path)
{
	static char buffer[1 << 18];
	mode_t mask = umask(0);
	struct stat st;
	FILE *out;

	umask(mask);
	if (is_stdin(path))
		return stdout;
	if (stat(path, &st))
		out = open_temporary(path, 0666 & ~mask);
	else if (S_ISREG(st.st_mode))
		out = open_temporary(path, st.st_mode & 0777);
	else
		out = fopen(path, "w");
	if (!out)
		give_up(path);
	setvbuf(out, buffer, _IOFBF, sizeof(buffer));
	return out;
}

void replace_finish(FILE *out, const char *path)
{
	if (out == stdout)
		return;
	if (fflush(out) || ferror(out) || (temporary && fsync(fileno(out))) || fclose(out) ||
	    (temporary && rename(temporary, target)))
		give_up(path);
}
