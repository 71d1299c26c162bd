// SPDX-License-Identifier: GPL-2.0
#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/io.h"
#include "common/report.h"
#include "walk.h"

/* Standard output: a list cannot hold its own checksum. */
static struct stat output;

static void walk_folder(const char *path, walk_fn *visit);

static int is_child(const struct dirent *entry)
{
	return strcmp(entry->d_name, ".") && strcmp(entry->d_name, "..");
}

static int by_bytes(const struct dirent **a, const struct dirent **b)
{
	return strcmp((*a)->d_name, (*b)->d_name);
}

/* Nothing but a regular file is opened: a FIFO would wait, and a device might act. */
static void walk_entry(const char *path, const struct dirent *entry, walk_fn *visit)
{
	struct stat st;

	if (entry->d_type == DT_REG && entry->d_ino != output.st_ino)
		visit(path, 0, NULL);
	else if (!lstat(path, &st) && S_ISDIR(st.st_mode))
		walk_folder(path, visit);
	else if (stat(path, &st))
		visit(path, errno == ELOOP ? 0 : errno, "a loop of symbolic links");
	else if (S_ISDIR(st.st_mode))
		visit(path, 0, "a symbolic link to a folder");
	else if (!S_ISREG(st.st_mode))
		visit(path, 0, "not a regular file");
	else if (st.st_dev == output.st_dev && st.st_ino == output.st_ino)
		visit(path, 0, "it is the output");
	else
		visit(path, 0, NULL);
}

static void walk_folder(const char *path, walk_fn *visit)
{
	const char *slash = path[strlen(path) - 1] == '/' ? "" : "/";
	struct dirent **entries;
	int count = scandir(path, &entries, is_child, by_bytes);

	if (count < 0) {
		visit(path, errno, NULL);
		return;
	}
	for (int i = 0; i < count; i++) {
		char *child = xasprintf("%s%s%s", path, slash, entries[i]->d_name);

		walk_entry(child, entries[i], visit);
		free(child);
		free(entries[i]);
	}
	free(entries);
}

void walk(char * const *paths, bool recursive, walk_fn *visit)
{
	struct stat st;

	if (recursive)
		fstat(STDOUT_FILENO, &output);
	for (; *paths; paths++) {
		if (recursive && !is_stdin(*paths) && !stat(*paths, &st) && S_ISDIR(st.st_mode))
			walk_folder(*paths, visit);
		else
			visit(*paths, 0, NULL);
	}
}
