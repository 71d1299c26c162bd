// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "capture.h"
#include "common/io.h"
#include "common/lines.h"
#include "common/report.h"
#include "lib/numbers.h"

/*
 * A first line that cannot be read was meant as hex if it has this many digits, and mostly those.
 */
#define FEWEST_DIGITS 6

void capture_take(struct capture *capture, struct paste *paste)
{
	for (size_t i = 0; i < paste->count; i++)
		append(capture->frames, capture->count, paste->frames[i].message);
	paste->count = 0;
	paste_free(paste);
}

static bool is_mostly_hex(const char *line)
{
	size_t digits = 0, others = 0;

	for (; *line; line++) {
		digits += hex_digit(*line) >= 0;
		others += hex_digit(*line) < 0 && !strchr(SPACES ",:x", *line);
	}
	return digits >= FEWEST_DIGITS && digits > 3 * others / 2;
}

/*
 * Returns NULL, or a message to be freed, and then *@meant says whether the text looked like
 * frames.
 */
static char *read_frames(struct capture *capture, int fd, const char *path, enum paste_form form,
			 bool *meant)
{
	char **text = NULL, *line, *error = NULL, *reason;
	struct lines lines;
	struct paste paste;
	size_t count = 0;

	lines_open(&lines, fd, false);
	while ((line = lines_next(&lines)) && !lines.damaged)
		append(text, count, xstrdup(line));
	reason = paste_lines(&paste, text, count, form);
	*meant = paste.count || (reason && is_mostly_hex(text[paste.at]));
	if (reason)
		error = xasprintf("%s:%zu: %s", path, paste.at + 1, reason);
	else if (line || lines.error)
		error = xasprintf("%s:%llu: %s", path, lines.number, lines.error ?: DAMAGED_LINE);
	if (error)
		paste_free(&paste);
	else
		capture_take(capture, &paste);
	lines_close(&lines);
	while (count)
		free(text[--count]);
	free(text);
	free(reason);
	return error;
}

void capture_read(struct capture *capture, const char *path, enum paste_form form)
{
	int fd = must_open(path);
	bool meant;
	char *error = read_frames(capture, fd, path, form, &meant);

	if (error)
		fatal("%s", error);
	close_input(fd);
}

bool may_be_text(const struct message *bytes)
{
	const u8 *p = bytes->data;
	bool utf16 = bytes->len >= 4 && bytes->len % 2 == 0 && !p[2] != !p[3];

	for (size_t i = 0; i < bytes->len; i++)
		if (p[i] < ' ' && !(p[i] ? !!strchr(SPACES, p[i]) : utf16))
			return false;
	return true;
}

char *capture_try(struct capture *capture, const struct message *bytes, const char *path)
{
	bool meant;
	char *error;
	int fd;

	if (!bytes->len || !may_be_text(bytes))
		return NULL;
	fd = memfd_create("text", MFD_CLOEXEC);
	if (fd < 0 || pwrite(fd, bytes->data, bytes->len, 0) != (ssize_t)bytes->len)
		fatal("%s: %s", path, strerror(errno));
	error = read_frames(capture, fd, path, PASTE_ANY, &meant);
	close(fd);
	/* A short binary frame may be printable by chance, but hardly holds a whole line too. */
	if (meant && memchr(bytes->data, '\n', bytes->len))
		return error;
	free(error);
	return NULL;
}

void capture_free(struct capture *capture)
{
	while (capture->count)
		free(capture->frames[--capture->count].data);
	free(capture->frames);
}
