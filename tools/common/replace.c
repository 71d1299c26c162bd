// SPDX-License-Identifier: GPL-2.0
/*
 * The new content goes to a file with no name in the target's folder, so that even a killed
 * program leaves nothing behind. Where the file system cannot do that, it gets a hidden name.
 */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "io.h"
#include "replace.h"
#include "report.h"

/* Follow at most as many symbolic links as Linux itself does. */
#define MOST_LINKS 40

/* The file to replace, or NULL if the output is written directly; and the new file's name */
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

/* The path of @name in the folder of @path, to be freed */
static char *beside(const char *path, const char *name)
{
	const char *slash = strrchr(path, '/');

	return xasprintf("%.*s%s", slash ? (int)(slash + 1 - path) : 0, path, name);
}

/* The descriptor that @path stands for if it is in our /proc/self/fd, or else -1 */
static int descriptor_named(const char *path)
{
	char *folder = beside(path, "."), *real = realpath(folder, NULL);
	char *ours = realpath("/proc/self/fd", NULL);
	int fd = real && ours && !strcmp(real, ours) ? atoi(basename(path)) : -1;

	free(folder);
	free(real);
	free(ours);
	return fd;
}

/* Set "target" to where the links of @path end. Returns a descriptor if they end there, or -1. */
static int follow_links(const char *path)
{
	char link[PATH_MAX];

	target = xstrdup(path);
	for (int i = 0; i < MOST_LINKS; i++) {
		ssize_t len = readlink(target, link, sizeof(link) - 1);
		int fd = len < 0 ? -1 : descriptor_named(target);
		char *next;

		if (len < 0 || fd >= 0)
			return fd;
		link[len] = 0;
		next = *link == '/' ? xstrdup(link) : beside(target, link);
		free(target);
		target = next;
	}
	errno = ELOOP;
	give_up(path);
}

/* @old is the file that is replaced, or NULL. */
static FILE *open_temporary(const struct stat *old)
{
	char *folder = beside(target, ".");
	mode_t mask = umask(0);
	int fd = -1;

	umask(mask);
	discard_on_signals();
	/* A file with no name can only be given one through /proc. */
	if (!access("/proc/self/fd", X_OK))
		fd = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0600);
	free(folder);
	if (fd < 0) {
		temporary = beside(target, ".crcx-XXXXXX");
		fd = mkostemp(temporary, O_CLOEXEC);
	}
	if (fd < 0)
		return NULL;
	/* Only root may keep the owner, and FAT has no modes. The content is good either way. */
	if (old && fchown(fd, old->st_uid, old->st_gid))
		errno = 0;
	fchmod(fd, old ? old->st_mode & 0777 : 0666 & ~mask);
	return fdopen(fd, "w");
}

FILE *replace_begin(const char *path)
{
	static char buffer[1 << 18];
	int fd = is_stdin(path) ? STDOUT_FILENO : follow_links(path);
	struct stat st;
	FILE *out;

	if (fd < 0 && stat(target, &st)) {
		out = open_temporary(NULL);
	} else if (fd < 0 && S_ISREG(st.st_mode)) {
		out = open_temporary(&st);
	} else {
		free(target);
		target = NULL;
		if (fd == STDOUT_FILENO)
			return stdout;
		out = fd < 0 ? fopen(path, "w") : fdopen(dup(fd), "w");
	}
	if (!out)
		give_up(path);
	setvbuf(out, buffer, _IOFBF, sizeof(buffer));
	return out;
}

/* Give a file with no name a hidden one, because only rename() can replace another file. */
static int name_temporary(int fd)
{
	char name[64], link[64];

	snprintf(link, sizeof(link), "/proc/self/fd/%d", fd);
	for (unsigned int i = 0; !temporary; i++) {
		char *path;

		snprintf(name, sizeof(name), ".crcx-%d-%u", getpid(), i);
		path = beside(target, name);
		if (!linkat(AT_FDCWD, link, AT_FDCWD, path, AT_SYMLINK_FOLLOW))
			temporary = path;
		else if (errno == EEXIST)
			free(path);
		else
			return -1;
	}
	return 0;
}

void replace_finish(FILE *out, const char *path)
{
	if (out == stdout)
		return;
	if (fflush(out) || ferror(out))
		give_up(path);
	if (target && (fsync(fileno(out)) || name_temporary(fileno(out))))
		give_up(path);
	if (fclose(out) || (target && rename(temporary, target)))
		give_up(path);
}

void replace_cancel(FILE *out)
{
	discard();
	fclose(out);
}
