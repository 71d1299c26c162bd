// SPDX-License-Identifier: GPL-2.0
/* Draws the progress bar, from a thread of its own. */
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/clock.h"
#include "common/io.h"
#include "common/report.h"
#include "progress.h"

#define BAR "########################"

static bool enabled;
static pthread_t ticker;
static double began;
static char * const *planned_files;
/* Bytes: all that were hashed, and of the open files, those hashed and those expected */
static atomic_ullong hashed, open_hashed, open_expected;

/* Guards the screen and these two. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t stop = PTHREAD_COND_INITIALIZER;
static bool stopping, shown;

/* The size of all the work, or 0 if that is unknown */
static u64 planned_bytes(void)
{
	struct stat st;
	u64 total = 0;

	if (!planned_files)
		return 0;
	for (char * const *file = planned_files; *file; file++) {
		if (is_stdin(*file) || stat(*file, &st) || !S_ISREG(st.st_mode))
			return 0;
		total += st.st_size;
	}
	return total;
}

static const char *in_units(char text[16], double bytes)
{
	const char *unit = "KMGTPE";

	for (bytes /= 1024; bytes >= 1000 && unit[1]; bytes /= 1024)
		unit++;
	snprintf(text, 16, "%.1f %ciB", bytes, *unit);
	return text;
}

/* If the size of all the work is unknown, the bar shows the progress of the open files. */
static void draw(u64 planned)
{
	double all = hashed, rate = all / (now() - began);
	double done = planned ? all : open_hashed, total = planned ?: open_expected;
	char line[128], amount[16], speed[16];
	struct winsize window = { };
	int len;

	len = sprintf(line, "%s, %s/s", in_units(amount, all), in_units(speed, rate));
	if (done < total && rate > 0) {
		unsigned int left = MIN((total - done) / rate + 1, 1e9), cells = strlen(BAR);

		sprintf(line + len, ", %u:%02u left [%-*.*s] %.0f%%", left / 60, left % 60, cells,
			(int)(cells * done / total), BAR, 100 * done / total);
	}
	ioctl(STDERR_FILENO, TIOCGWINSZ, &window);
	fprintf(stderr, "\r%.*s\033[K", (window.ws_col ?: 80) - 1, line);
	shown = true;
}

/* Under the lock. Returns false when it is time to stop. */
static bool pause_for(long milliseconds)
{
	struct timespec until;

	clock_gettime(CLOCK_MONOTONIC, &until);
	until.tv_nsec += milliseconds * 1000000;
	until.tv_sec += until.tv_nsec / 1000000000;
	until.tv_nsec %= 1000000000;
	while (!stopping && !pthread_cond_clockwait(&stop, &lock, CLOCK_MONOTONIC, &until))
		;
	return !stopping;
}

static void *tick(void *unused)
{
	pthread_mutex_lock(&lock);
	if (pause_for(1000)) {
		u64 planned = planned_bytes();

		do {
			/*
			 * Draw nothing while the program runs in the background, as the terminal
			 * then belongs to another.
			 */
			pid_t owner = tcgetpgrp(STDERR_FILENO);

			if (hashed && (owner < 0 || owner == getpgrp()))
				draw(planned);
		} while (pause_for(200));
	}
	pthread_mutex_unlock(&lock);
	return NULL;
}

void progress_start(char * const *files, bool whole)
{
	bool typed = is_stdin(*files) && isatty(STDIN_FILENO);

	planned_files = whole ? files : NULL;
	began = now();
	enabled = isatty(STDERR_FILENO) && !typed && !pthread_create(&ticker, NULL, tick, NULL);
}

void progress_stop(void)
{
	if (!enabled)
		return;
	progress_hide();
	stopping = true;
	pthread_cond_signal(&stop);
	progress_allow();
	pthread_join(ticker, NULL);
}

void progress_open(u64 expected)
{
	if (enabled)
		open_expected += expected;
}

void progress_add(u64 bytes)
{
	if (!enabled)
		return;
	hashed += bytes;
	open_hashed += bytes;
}

void progress_close(u64 expected, u64 got)
{
	if (!enabled)
		return;
	open_expected -= expected;
	open_hashed -= got;
}

void progress_hide(void)
{
	if (!enabled)
		return;
	pthread_mutex_lock(&lock);
	if (shown)
		fputs("\r\033[K", stderr);
	shown = false;
}

void progress_allow(void)
{
	if (enabled)
		pthread_mutex_unlock(&lock);
}
