// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "common/digits.h"
#include "common/report.h"
#include "common/text.h"
#include "json.h"
#include "lists/record.h"
#include "options.h"
#include "output.h"

#define DIGEST_SIZE (2 * DIGITS_SIZE)

static bool to_terminal(void)
{
	static int answer = -1;

	if (answer < 0)
		answer = isatty(STDOUT_FILENO);
	return answer;
}

/* @name as a list holds it, to be freed, or NULL if it needs no escape. */
static char *escaped_name(const char *name)
{
	unsigned int which = opt.zero ? 0 : ESCAPE_LINES;

	if (to_terminal())
		which = ESCAPE_LINES | ESCAPE_CONTROLS;
	return text_needs_escape(name, which) ? text_escape(name, which) : NULL;
}

/* A composite ends in its number of parts. */
static const char *digest_of(char text[DIGEST_SIZE], const struct job *job, unsigned int i)
{
	format_digest(text, &job->algorithms[i]->model, job->values[i], opt.digits);
	if (job->parts)
		sprintf(strchr(text, 0), "-%llu", job->parts);
	return text;
}

/* As in coreutils, a backslash at the start says that the name has escapes. */
static void print_lines(const char *name, const struct job *job)
{
	char text[DIGEST_SIZE], *escaped = escaped_name(name);

	for (unsigned int i = 0; i < job->count; i++) {
		const char *digest = digest_of(text, job, i);

		if (opt.format == FORMAT_PART)
			printf(RECORD_VERSION " %s %llu %llu %s", job->algorithms[i]->label,
			       job->range.offset, job->size, digest);
		else if (opt.format == FORMAT_TAG)
			printf("%s%s (%s) = %s", escaped ? "\\" : "", job->algorithms[i]->label,
			       escaped ?: name, digest);
		else
			printf("%s%s %c%s", escaped ? "\\" : "", digest, opt.binary ? '*' : ' ',
			       escaped ?: name);
		putchar(opt.zero ? 0 : '\n');
	}
	free(escaped);
}

static void print_json(const char *name, const struct job *job)
{
	char text[DIGEST_SIZE];

	fputs("{\"file\":", stdout);
	json_print_string(name);
	/* JSON holds only Unicode. */
	if (!utf8_valid(name)) {
		fputs(",\"file_hex\":\"", stdout);
		for (const char *p = name; *p; p++)
			printf("%02x", (u8)*p);
		putchar('"');
	}
	printf(",\"size\":%llu,\"digests\":", job->size);
	for (unsigned int i = 0; i < job->count; i++)
		printf("%c\"%s\":\"%s\"", i ? ',' : '{', job->algorithms[i]->label,
		       digest_of(text, job, i));
	puts("}}");
}

static const char *print_sfv(const char *name, const struct job *job)
{
	if (text_needs_escape(name, ESCAPE_CONTROLS))
		return "SFV cannot hold a name with a control character (try: --tag)";
	if (strchr(";# ", *name) || name[strlen(name) - 1] == ' ')
		return "SFV cannot hold a name that starts with \";\", \"#\" or a space, or ends with a space (try: --tag)";
	printf("%s %08llX\n", name, job->values->lo);
	return NULL;
}

static const char *print_cksum(const char *name, const struct job *job)
{
	char *shown;

	if (!opt.zero && strchr(name, '\n'))
		return "a line of cksum cannot hold a name with a newline (try: -z)";
	printf("%u %llu", cksum_value(&job->algorithms[0]->model, *job->values, job->size),
	       job->size);
	if (opt.mode == MODE_HASH && (opt.files_given || opt.recursive)) {
		shown = text_escape(name, to_terminal() ? ESCAPE_CONTROLS : 0);
		printf(" %s", shown);
		free(shown);
	}
	putchar(opt.zero ? 0 : '\n');
	return NULL;
}

bool output_result(const char *name, const struct job *job)
{
	const char *error = NULL;

	if (opt.format == FORMAT_JSON)
		print_json(name, job);
	else if (opt.format == FORMAT_SFV)
		error = print_sfv(name, job);
	else if (opt.format == FORMAT_CKSUM)
		error = print_cksum(name, job);
	else
		print_lines(name, job);
	check_stdout();
	if (error)
		report("%s: %s", name, error);
	return !error;
}

void output_verdict(const char *name, const char *verdict)
{
	char *escaped = NULL;

	if (text_needs_escape(name, ESCAPE_CONTROLS))
		escaped = text_escape(name, ESCAPE_LINES | ESCAPE_CONTROLS);
	printf("%s%s: %s\n", escaped ? "\\" : "", escaped ?: name, verdict);
	free(escaped);
	check_stdout();
}
