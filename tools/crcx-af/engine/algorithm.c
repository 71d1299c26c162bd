// SPDX-License-Identifier: GPL-2.0
/* Chooses the kernel or the library for a model, and opens it there. */
#include <errno.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

#include "algorithm.h"
#include "common/report.h"
#include "kernel.h"
#include "refusal.h"
#include "uapi/crcx.h"

static void say_who_computes(const struct algorithm *a, const struct spec *spec)
{
	const struct crcx_impl *impl;
	const char *name;

	if (a->crc) {
		report("%s: engine user, implementation %s", a->label, crcx_implementation(a->crc));
		return;
	}
	name = kernel_impl() ?: "unknown";
	impl = crcx_impl_find(name, 0);
	report("%s: engine kernel, implementation %s, driver %s" CRCX_DRIVER_SUFFIX, a->label,
	       impl ? crcx_impl_name(impl, &spec->model) : name, kernel_name(spec));
}

/* Bind a socket only if descriptors remain for its operation socket and for the input files. */
static int bind_if_room(const struct spec *spec)
{
	int fd = kernel_bind(spec);
	struct rlimit files;

	if (fd < 0 || getrlimit(RLIMIT_NOFILE, &files) || (rlim_t)fd < files.rlim_cur / 3)
		return fd;
	close(fd);
	return -EMFILE;
}

struct algorithm *algorithm_open(const struct spec *spec, enum engine engine, bool announce)
{
	static unsigned long serial;
	struct algorithm *a;
	int bound = -1;

	if (engine != ENGINE_USER)
		bound = engine == ENGINE_AUTO ? bind_if_room(spec) : kernel_bind(spec);
	if (bound < 0 && engine == ENGINE_KERNEL) {
		report("%s: the kernel does not offer it: %s", kernel_name(spec),
		       why_refused(spec, -bound));
		return NULL;
	}
	a = xcalloc(1, sizeof(*a));
	a->bound = MAX(bound, -1);
	a->serial = ++serial;
	a->label = crcx_label(a->text, &spec->model);
	a->model = spec->model;
	if (bound < 0)
		a->crc = open_crc(&spec->model);
	if (announce)
		say_who_computes(a, spec);
	return a;
}

void algorithm_close(struct algorithm *a)
{
	if (a->bound >= 0)
		close(a->bound);
	crcx_close(a->crc);
	free(a);
}
