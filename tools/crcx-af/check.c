// SPDX-License-Identifier: GPL-2.0
/* -c: checking the files in lists. */
#include <errno.h>
#include <stdlib.h>

#include "common/io.h"
#include "common/lines.h"
#include "common/report.h"
#include "engine/pool.h"
#include "engine/progress.h"
#include "lists/choose.h"
#include "modes.h"
#include "output.h"

/* A list can name any number of models. Only this many stay open, or one line's. */
#define OPEN_ALGORITHMS 8

/* One list. Its counts belong to line_done() until the pool is drained. */
struct list {
	const char *path;
	struct locator locator;
	u64 good, wrong, unreadable, bad, ambiguous, missing;
};

/* A line on its way through the pool: a claim to test, or else an error to report in turn */
struct line {
	struct job job;
	struct list *list;
	u64 number;
	struct readings readings;
	const struct claim *claim;
	char *path;
	struct algorithm **algorithms;
};

static struct algorithm *open_algorithms[OPEN_ALGORITHMS + MAX_DIGESTS];
static unsigned int open_count;

static struct algorithm *find_algorithm(const struct spec *spec)
{
	for (unsigned int i = 0; i < open_count; i++)
		if (crcx_model_equal(&open_algorithms[i]->crc.model, &spec->model))
			return open_algorithms[i];
	return NULL;
}

static void close_algorithms(void)
{
	while (open_count)
		algorithm_close(open_algorithms[--open_count]);
}

static bool get_algorithms(const struct claim *claim, struct algorithm **algorithms)
{
	unsigned int i;

	for (i = 0; i < claim->count && (algorithms[i] = find_algorithm(&claim->digests[i].spec));)
		i++;
	if (i == claim->count)
		return true;

	/* Opening one may print, and that must come after the lines before it. */
	pool_drain();
	if (open_count >= OPEN_ALGORITHMS)
		close_algorithms();
	progress_hide();
	for (i = 0; i < claim->count; i++) {
		algorithms[i] = find_algorithm(&claim->digests[i].spec);
		if (algorithms[i])
			continue;
		algorithms[i] = algorithm_open(&claim->digests[i].spec);
		if (!algorithms[i])
			break;
		open_algorithms[open_count++] = algorithms[i];
	}
	progress_allow();
	return i == claim->count;
}

static bool holds(const struct claim *claim, const struct job *job)
{
	const struct digest *d = claim->digests;

	if (claim->size != UNKNOWN_SIZE && claim->size != job->size)
		return false;
	if (claim->format == FORMAT_CKSUM)
		return d->value.lo == cksum_value(&d->spec.model, *job->values, job->size);
	for (unsigned int i = 0; i < claim->count; i++)
		if (!u128_equal(d[i].value, job->values[i]))
			return false;
	return true;
}

static void judge(struct list *list, const struct claim *claim, const struct job *job)
{
	const char *verdict;

	if (opt.ignore_missing && job->failure.errnum == ENOENT && !job->failure.what) {
		list->missing++;
		return;
	}
	if (job_failed(job)) {
		job_report(job, job->path ?: claim->name);
		list->unreadable++;
		verdict = "FAILED open or read";
	} else if (holds(claim, job)) {
		list->good++;
		verdict = opt.quiet ? NULL : "OK";
	} else {
		list->wrong++;
		verdict = "FAILED";
	}
	if (verdict && !opt.status)
		output_verdict(claim->name, verdict);
}

static void line_free(struct line *line)
{
	readings_free(&line->readings);
	free(line->path);
	free(line->algorithms);
	free(line->job.values);
	free(line);
}

static void line_done(struct job *job)
{
	struct line *line = (struct line *)job;
	struct list *list = line->list;

	if (line->claim) {
		judge(list, line->claim, job);
	} else {
		list->ambiguous += line->readings.count != 0;
		list->bad += !line->readings.count;
		if (!opt.status)
			report("%s:%llu: %s", list->path, line->number, line->readings.error);
	}
	line_free(line);
}

static bool prepare(struct line *line)
{
	const struct claim *claim = line->claim;
	struct job *job = &line->job;

	line->algorithms = xcalloc(claim->count, sizeof(*line->algorithms));
	line->path = locate_path(&line->list->locator, claim);
	job->values = xcalloc(claim->count, sizeof(*job->values));
	job->algorithms = line->algorithms;
	job->count = claim->count;
	job->range = WHOLE_FILE;
	if (is_stdin(line->path) && is_stdin(line->list->path))
		job->failure.what = "standard input is the list itself";
	else
		job->path = line->path;
	return get_algorithms(claim, line->algorithms);
}

/* Fails if the kernel was asked for and cannot compute the line's model. */
static bool submit(struct list *list, const struct lines *lines, const char *text)
{
	struct line *line = xcalloc(1, sizeof(*line));

	line->job.done = line_done;
	line->list = list;
	line->number = lines->number;
	if (lines->damaged)
		line->readings.error = xstrdup(DAMAGED_LINE);
	else
		readings_parse(&line->readings, text, opt.specs);
	line->claim = locate(&list->locator, &line->readings);

	if (line->claim && !prepare(line)) {
		line_free(line);
		return false;
	}
	if (line->claim || line->readings.error)
		pool_submit(&line->job);
	else
		line_free(line);
	return true;
}

static void warn(u64 count, const char *one, const char *many)
{
	if (count && !opt.status)
		report("WARNING: %llu %s", count, count == 1 ? one : many);
}

static bool summarise(const struct list *list, bool whole)
{
	bool failed = list->wrong || list->unreadable || list->ambiguous;

	warn(list->bad, "line is improperly formatted", "lines are improperly formatted");
	warn(list->ambiguous, "line is ambiguous", "lines are ambiguous");
	warn(list->unreadable, "listed file could not be read", "listed files could not be read");
	warn(list->wrong, "computed checksum did NOT match", "computed checksums did NOT match");
	if (!whole)
		report("%s: the rest of the list was not checked", list->path);
	else if (!failed && !list->good)
		report("%s: %s", list->path, list->missing ? "no file was verified" :
		       "no properly formatted checksum lines found");
	return whole && list->good && !failed && !(opt.strict && list->bad);
}

static bool check_list(const char *path, int fd)
{
	struct list list = { path };
	struct lines lines;
	const char *text;
	bool good;

	locator_init(&list.locator, path, fd);
	lines_open(&lines, fd, opt.zero);
	do {
		text = lines_next(&lines);
	} while (text && submit(&list, &lines, text));
	pool_drain();

	progress_hide();
	if (lines.error)
		report("%s:%llu: %s", path, lines.number, lines.error);
	good = summarise(&list, !text && !lines.error);
	progress_allow();
	lines_close(&lines);
	free(list.locator.folder);
	return good;
}

bool run_check(void)
{
	bool good = true;

	pool_start(opt.engine == ENGINE_USER ? 0 : OPEN_ALGORITHMS);
	for (char **path = opt.files; *path; path++) {
		int fd = open_input(*path);

		if (fd < 0) {
			progress_hide();
			report("%s: %s", *path, strerror(-fd));
			progress_allow();
		}
		good &= fd >= 0 && check_list(*path, fd);
		close_input(fd);
	}
	pool_stop();
	close_algorithms();
	return good;
}
