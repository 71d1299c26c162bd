// SPDX-License-Identifier: GPL-2.0
#include <iconv.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "choose.h"
#include "common/io.h"
#include "common/report.h"
#include "common/text.h"

/* How a name may have changed on its way into a list. Any set of them is tried. */
#define FROM_WINDOWS_1252	BIT(0)
#define BACKSLASHES		BIT(1)
#define PADDED			BIT(2)
#define SPELLINGS		BIT(3)

void locator_init(struct locator *l, const char *path, int fd)
{
	const char *slash = strrchr(path, '/'), *dot = strrchr(path, '.');
	struct stat st;

	/* A pipe, or /dev/stdin, is in no folder that its names could mean. */
	if (fstat(fd, &st) || !S_ISREG(st.st_mode) || !strncmp(path, "/dev/fd/", 8) ||
	    !strcmp(path, "/dev/stdin"))
		slash = NULL;
	l->folder = xstrndup(path, slash ? slash + 1 - path : 0);
	l->format = FORMAT_SFV;
	l->settled = dot && !strcasecmp(dot, ".sfv");
}

char *locate_path(const struct locator *l, const struct claim *c)
{
	if (c->format != FORMAT_SFV || *c->name == '/' || is_stdin(c->name))
		return xstrdup(c->name);
	return xasprintf("%s%s", l->folder, c->name);
}

static bool exists(const struct locator *l, const struct claim *c)
{
	char *path = locate_path(l, c);
	struct stat st;
	bool found = is_stdin(path) || !lstat(path, &st);

	free(path);
	return found;
}

/* If that fails, @name as it is */
static char *from_windows_1252(const char *name)
{
	size_t in_left = strlen(name), out_left = 3 * in_left;
	char *utf8 = xcalloc(out_left + 1, 1), *in = (char *)name, *out = utf8;
	iconv_t converter = iconv_open("UTF-8", "WINDOWS-1252");

	if (converter != (iconv_t)-1) {
		iconv(converter, &in, &in_left, &out, &out_left);
		iconv_close(converter);
	}
	memcpy(out, in, in_left);
	return utf8;
}

/* Without the spaces or quotes around it */
static void unpad(char *name)
{
	char *start = name + strspn(name, SPACES), *end = start + strlen(start);

	while (end > start && strchr(SPACES, end[-1]))
		end--;
	if (end - start > 2 && *start == '"' && end[-1] == '"') {
		start++;
		end--;
	}
	*end = 0;
	memmove(name, start, end - start + 1);
}

static char *respell(const char *name, unsigned int how)
{
	char *new = how & FROM_WINDOWS_1252 ? from_windows_1252(name) : xstrdup(name);

	for (char *p = new; how & BACKSLASHES && *p; p++)
		if (*p == '\\')
			*p = '/';
	if (how & PADDED)
		unpad(new);
	return new;
}

static unsigned int possible_changes(const char *name)
{
	bool padded = strchr(SPACES "\"", *name) || strchr(SPACES, name[strlen(name) - 1]);

	return (utf8_valid(name) ? 0 : FROM_WINDOWS_1252) | (strchr(name, '\\') ? BACKSLASHES : 0) |
	       (padded ? PADDED : 0);
}

/* The name as written comes first. */
static bool find(const struct locator *l, struct claim *c)
{
	unsigned int how, possible = possible_changes(c->name);
	char *written = c->name;

	for (how = 0; how < SPELLINGS; how++) {
		if (how & ~possible)
			continue;
		c->name = respell(written, how);
		if (*c->name && exists(l, c)) {
			free(written);
			return true;
		}
		free(c->name);
	}
	c->name = written;
	return false;
}

static struct claim *choose(const struct locator *l, struct readings *r, struct claim **among,
			    unsigned int count, bool found)
{
	for (unsigned int i = 0; i < count; i++)
		if (l->settled && among[i]->format == l->format)
			return among[i];
	/* A line that names no file fails whichever way it is read. */
	if (!found)
		return among[count - 1];
	r->error = xasprintf("the line is ambiguous: it can name \"%s\" or \"%s\", and both exist %s",
			     among[0]->name, among[1]->name, "(try: a list made with --tag)");
	return NULL;
}

struct claim *locate(struct locator *l, struct readings *r)
{
	struct claim *all[MAX_READINGS], *found[MAX_READINGS];
	unsigned int i, count = 0;

	for (i = 0; i < r->count; i++) {
		struct claim *c = &r->claims[i];
		/* Most lines have one reading and one spelling, and need no look-up. */
		bool certain = r->count == 1 && !r->may_be_comment && !possible_changes(c->name);

		all[i] = c;
		if (certain || find(l, c))
			found[count++] = c;
	}
	if (count == 1) {
		l->format = found[0]->format;
		l->settled = true;
		return found[0];
	}
	if (!r->count || r->may_be_comment)
		return NULL;
	return count ? choose(l, r, found, count, true) : choose(l, r, all, r->count, false);
}
