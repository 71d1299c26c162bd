// SPDX-License-Identifier: GPL-2.0
/* The first half of --update: reading the old list. */
#include <stdlib.h>

#include "common/memory.h"
#include "reader.h"
#include "spelling.h"
#include "survey.h"

static void forget_crcs(struct survey *s)
{
	while (s->spec_count)
		free(s->style.labels[--s->spec_count]);
}

static void add_crc(struct survey *s, const struct digest *d)
{
	for (unsigned int i = 0; i < s->spec_count; i++)
		if (crcx_model_equal(&s->specs[i].model, &d->spec.model))
			return;
	s->style.labels = grow_array(s->style.labels, s->spec_count, sizeof(char *));
	s->style.labels[s->spec_count] = xstrdup(d->label);
	append(s->specs, s->spec_count, d->spec);
}

/* Consecutive lines with one name are several CRCs of one file. */
static void learn_style(struct survey *s, const struct claim *c)
{
	if (!s->entries || c->format != s->style.format || strcmp(c->name, s->last_name))
		forget_crcs(s);
	for (unsigned int i = 0; i < c->count; i++)
		add_crc(s, &c->digests[i]);
	free(s->last_name);
	s->last_name = xstrdup(c->name);
	s->style.format = c->format;
	s->style.digits = c->digests->digits;
	s->style.binary = c->binary;
	/* A digest of decimal digits alone shows no letter case. */
	s->style.upper |= c->digests->upper;
	s->composite = c->digests->parts;
	s->dotted = !strncmp(c->name, "./", 2);
	s->entries++;
}

/* Where a line is damaged or ambiguous, every file that it may name counts as listed. */
static void note_readings(struct survey *s, struct chooser *ch, const struct readings *r)
{
	for (const struct claim *c = r->claims; c < r->claims + r->count; c++) {
		char *path = path_from(base_for(&ch->base, &ch->folders, c->format), c->name);

		path_set_add(&s->listed, path, "");
		free(path);
	}
}

static char *take_entry(struct survey *s, struct chooser *ch, struct readings *r, u64 *unread)
{
	struct choice choice = choose(ch, r, false);

	if (choice.claim && !choice.claim->damaged) {
		path_set_add(&s->listed, choice.path, "");
		learn_style(s, choice.claim);
		s->found += choice.exists;
	} else {
		note_readings(s, ch, r);
		*unread += r->error || choice.doubt;
	}
	free(choice.path);
	free(choice.doubt);
	if (r->lost && !choice.claim)
		return xasprintf("%s, so its file could be added with a wrong checksum", r->error);
	return NULL;
}

static const char *line_end_of(const struct lines *lines)
{
	if (!lines->end)
		return "";
	if (lines->crlf)
		return "\r\n";
	/* A single line with no end at all also passes for one that ends in CR. */
	return lines->end == '\r' && lines->number > 2 ? "\r" : "\n";
}

char *survey_list(struct survey *s, const char *path, int fd, const char *directory,
		  const struct dialect *dialect, const struct style *style)
{
	char *error = NULL, *message = NULL;
	struct list_reader reader;
	struct chooser chooser;
	struct replay list;
	struct readings r;
	u64 unread = 0;

	*s = (struct survey){ .style = *style };
	replay_open(&list, fd);
	chooser_init(&chooser, path, &list, directory, dialect, style->zero);
	list_open(&reader, &list, dialect, style->zero);
	while (!error && list_next(&reader, &r)) {
		error = take_entry(s, &chooser, &r, &unread);
		readings_free(&r);
	}
	if (error || reader.lines.error)
		message = xasprintf("%s:%llu: %s", path, error ? reader.number : reader.lines.number,
				    error ?: reader.lines.error);
	else if (unread && !s->entries)
		message = xasprintf("%s: no line has a checksum that can be read (if it is a list of another CRC, try: -a NAME)",
				    path);
	else if (reader.nested)
		message = xasprintf("%s: records inside a JSON array or object cannot be added to (try: jq -c '.[]')",
				    path);

	if (!s->entries && chooser.settled)
		s->style.format = chooser.format;
	s->encoding = lines_encoding(&reader.lines);
	s->line_end = line_end_of(&reader.lines);
	s->style.zero = !*s->line_end;
	s->base = xstrdup(base_for(&chooser.base, &chooser.folders, s->style.format));
	free(error);
	list_close(&reader);
	chooser_free(&chooser);
	replay_close(&list);
	return message;
}

void survey_free(struct survey *s)
{
	forget_crcs(s);
	path_set_free(&s->listed);
	free(s->style.labels);
	free(s->specs);
	free(s->last_name);
	free(s->base);
}
