// SPDX-License-Identifier: GPL-2.0
/*
 * crcx-test-fuse SOURCE MOUNTPOINT: files that read as SOURCE does, past the page
 * cache, and lie about themselves. The name says how:
 *
 * small	its size is half of its content
 * large	twice its content
 * none		0
 * edge		half, and no read crosses that place
 * clock	true, but its time is new whenever it is asked
 */
#define FUSE_USE_VERSION 31
#include <errno.h>
#include <fuse.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static int source;
static off_t content;

static int get_attributes(const char *path, struct stat *st, struct fuse_file_info *file)
{
	static time_t clock;

	*st = (struct stat){ .st_mode = S_IFREG | 0444, .st_nlink = 1, .st_size = content };
	if (!strcmp(path, "/"))
		st->st_mode = S_IFDIR | 0555;
	else if (!strcmp(path, "/small") || !strcmp(path, "/edge"))
		st->st_size /= 2;
	else if (!strcmp(path, "/large"))
		st->st_size *= 2;
	else if (!strcmp(path, "/none"))
		st->st_size = 0;
	else if (!strcmp(path, "/clock"))
		st->st_mtime = ++clock;
	else
		return -ENOENT;
	return 0;
}

static int read_file(const char *path, char *buffer, size_t len, off_t at,
		     struct fuse_file_info *file)
{
	ssize_t got;

	if (!strcmp(path, "/edge") && at < content / 2 && at + (off_t)len > content / 2)
		len = content / 2 - at;
	got = pread(source, buffer, len, at);
	return got < 0 ? -errno : got;
}

static void *start(struct fuse_conn_info *connection, struct fuse_config *config)
{
	config->direct_io = 1;
	config->attr_timeout = 0;
	return NULL;
}

int main(int argc, char **argv)
{
	static const struct fuse_operations operations = {
		.init = start, .getattr = get_attributes, .read = read_file,
	};

	source = argc == 3 ? open(argv[1], O_RDONLY) : -1;
	content = lseek(source, 0, SEEK_END);
	if (content < 0) {
		fputs("usage: crcx-test-fuse SOURCE MOUNTPOINT\n", stderr);
		return 2;
	}
	argv[1] = "-s";
	return fuse_main(argc, argv, &operations, NULL);
}
