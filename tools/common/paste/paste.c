// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>

#include "common/memory.h"
#include "lib/numbers.h"
#include "notations.h"
#include "paste.h"

/* Fewer zeros and ones than this, in a row and in all, may well be hex. */
#define SHORTEST_BIT_ROW	16
#define FEWEST_BITS		48

#define DECIMAL	"(0|[1-9][0-9]{0,2})"

static bool is_blank_or_comment(const char *line)
{
	line += strspn(line, SPACES);
	return !*line || *line == '#' || !strncmp(line, "//", 2);
}

/* The line without a comment at its end, to be freed */
static char *without_comment(const char *line)
{
	const char *hash = strstr(line, " #"), *slashes = strstr(line, " //");

	return xstrndup(line, MIN(hash ?: strchr(line, 0), slashes ?: strchr(line, 0)) - line);
}

/* What the plain reader would take for data, although it may be none */
static const char *doubt_about(const char *line)
{
	if (MATCHES("^[ \t]*[[{] *" DECIMAL "( *, *" DECIMAL ")+ *,? *[]}][ \t;,]*$", line, NULL))
		return "the numbers in the brackets may be decimal or hex (try: 0x before each, or crcx-frame --input decimal)";
	if (MATCHES("^[ \t]*\\[?[0-9]{2}:[0-5][0-9]:[0-5][0-9]]?[ \t]+[0-9a-fA-F][^:]*$", line,
		    NULL))
		return "the start of the line may be a time or data (leave out the time, or the colons)";
	if (MATCHES("^[ \t]*\\[ *[0-9]+][ \t]+[0-9a-fA-F][^][]*$", line, NULL))
		return "the number in brackets may be a count or data (leave it out, or its brackets)";
	return NULL;
}

static void take_bare(struct paste *p, enum paste_form form)
{
	char *line = without_comment(p->lines[p->at]), *error = NULL;
	struct message frame = { };

	if (form == PASTE_BITS)
		error = message_from_bits(&frame, line);
	else if (form == PASTE_DECIMAL)
		error = message_from_decimal(&frame, line);
	else if (doubt_about(line))
		error = xstrdup(doubt_about(line));
	else
		error = message_from_hex(&frame, line);
	if (error)
		paste_fail(p, error);
	paste_add(p, frame, true);
	p->at += !error;
	free(line);
}

/* Rows of zeros and ones are hex too, if their lengths are even. */
static enum paste_form form_of(struct paste *p)
{
	size_t total = 0, shortest = ~(size_t)0, first = p->end;
	bool odd = false, high_ones = false, in_pairs = true;

	for (size_t i = 0; i < p->end; i++) {
		const char *line = p->lines[i];
		size_t len = 0;

		if (is_blank_or_comment(line))
			continue;
		if (line[strspn(line, "01_" SPACES)])
			return PASTE_HEX;
		first = MIN(first, i);
		in_pairs &= MATCHES("^[ \t]*([01]{2}[ \t]+)+[01]{2}[ \t]*$", line, NULL);
		for (; *line; line++) {
			high_ones |= *line == '1' && len % 2 == 0;
			len += *line == '0' || *line == '1';
		}
		odd |= len % 2;
		total += len;
		shortest = MIN(shortest, len);
	}
	if (!odd && (in_pairs || !high_ones))
		return PASTE_HEX;
	if (!odd && (shortest < SHORTEST_BIT_ROW || total < FEWEST_BITS)) {
		p->at = first;
		paste_fail(p,
			   xstrdup("zeros and ones may be bits or hex (try: --input bits, or --input hex)"));
	}
	return PASTE_BITS;
}

static bool take_notation(struct paste *p)
{
	const char *line = p->lines[p->at];

	/* Most lines of a long capture */
	if (!line[strspn(line, HEX_DIGITS)])
		return false;
	return take_dump(p) || take_string(p) || take_array(p) || take_candump(p) ||
	       take_rtl_433(p) || take_mode_s(p);
}

char *paste_lines(struct paste *p, char * const *lines, size_t count, enum paste_form form)
{
	*p = (struct paste){ .lines = lines, .end = count };
	if (form == PASTE_ANY)
		form = form_of(p);
	while (p->at < p->end && !p->error) {
		struct message frame;

		if (form == PASTE_ASCII) {
			message_from_string(&frame, lines[p->at++]);
			paste_add(p, frame, false);
		} else if (is_blank_or_comment(lines[p->at])) {
			p->at++;
		} else if (form != PASTE_HEX || !take_notation(p)) {
			take_bare(p, form);
		}
	}
	return p->error;
}

static void join_bare_frames(struct paste *p)
{
	size_t kept = 0;

	for (struct pasted *frame = p->frames; frame < p->frames + p->count; frame++) {
		struct pasted *last = kept ? &p->frames[kept - 1] : NULL;
		struct message *more = &frame->message;

		if (!last || !last->bare || !frame->bare) {
			p->frames[kept++] = *frame;
			continue;
		}
		last->message.data = xreallocarray(last->message.data,
						   last->message.len + more->len, 1);
		memcpy(last->message.data + last->message.len, more->data, more->len);
		last->message.len += more->len;
		free(more->data);
	}
	p->count = kept;
}

char *paste_text(struct paste *p, const char *text, enum paste_form form)
{
	char *copy = xstrdup(text), *rest = copy, **lines = NULL, *error, *placed;
	size_t count = 0;

	while (rest) {
		char *line = strsep(&rest, "\n");

		if (*line && line[strlen(line) - 1] == '\r')
			line[strlen(line) - 1] = 0;
		append(lines, count, line);
	}
	error = paste_lines(p, lines, count, form);
	if (p->count)
		join_bare_frames(p);
	free(lines);
	free(copy);
	if (!error || count == 1)
		return error;
	placed = xasprintf("line %zu: %s", p->at + 1, error);
	free(error);
	return placed;
}

char *paste_one(struct message *message, const char *text)
{
	struct paste p;
	char *error = paste_text(&p, text, PASTE_HEX);

	if (!error && p.count > 1)
		error = xasprintf("the text holds %zu frames, and this takes one", p.count);
	else if (!error && p.count && p.frames->message.bits)
		error = xasprintf("%zu bits are not whole bytes (try: crcx-frame)",
				  p.frames->message.len);
	if (!error && p.count)
		*message = p.frames[--p.count].message;
	else
		message_from_string(message, "");
	paste_free(&p);
	return error;
}

void paste_free(struct paste *p)
{
	while (p->count)
		free(p->frames[--p->count].message.data);
	free(p->frames);
}
