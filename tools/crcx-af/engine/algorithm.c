// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

#include "algorithm.h"
#include "common/afalg.h"
#include "common/io.h"
#include "common/report.h"
#include "crcx-af/diagnose.h"
#include "crcx-af/options.h"
#include "lib/cpu.h"
#include "uapi/crcx.h"

const char *kernel_name(const struct spec *spec)
{
	return spec->entry ? spec->entry->kernel_name : CRCX_CUSTOM_NAME;
}

const char *kernel_impl(void)
{
	static char name[32];

	return read_setting(name, sizeof(name), "/sys/module/crcx/parameters/impl");
}

int kernel_bind(const struct spec *spec)
{
	/* Each bind that fails runs modprobe, so ask for a missing module only once. */
	static bool no_module;
	char driver[64];
	int fd, err;

	if (no_module)
		return -ENOENT;
	/* By the driver's name: another driver might have another digest format. */
	snprintf(driver, sizeof(driver), "%s" CRCX_DRIVER_SUFFIX, kernel_name(spec));
	fd = afalg_bind(driver);
	no_module = fd == -ENOENT && !kernel_impl();
	if (fd < 0 || spec->entry)
		return fd;
	err = afalg_set_model(fd, &spec->model);
	if (err)
		close(fd);
	return err ?: fd;
}

static void announce(const struct algorithm *a, const struct spec *spec)
{
	const char *impl = a->bound < 0 ? a->crc.impl->name : kernel_impl() ?: "unknown";

	if (spec->model.width > CRCX_FAST_WIDTH)
		impl = "bytewise";
	if (a->bound < 0)
		report("%s: engine user, implementation %s", a->label, impl);
	else
		report("%s: engine kernel, implementation %s, driver %s" CRCX_DRIVER_SUFFIX,
		       a->label, impl, kernel_name(spec));
}

/* A bound socket needs another to work with, and the input needs some. */
static int bind_if_room(const struct spec *spec)
{
	int fd = kernel_bind(spec);
	struct rlimit files;

	if (fd < 0 || getrlimit(RLIMIT_NOFILE, &files) || (rlim_t)fd < files.rlim_cur / 3)
		return fd;
	close(fd);
	return -EMFILE;
}

struct algorithm *algorithm_open(const struct spec *spec)
{
	static unsigned long serial;
	struct algorithm *a;
	int bound = -1;

	if (opt.engine != ENGINE_USER)
		bound = opt.engine == ENGINE_AUTO ? bind_if_room(spec) : kernel_bind(spec);
	if (bound < 0 && opt.engine == ENGINE_KERNEL) {
		report("%s: the kernel does not offer it: %s", kernel_name(spec),
		       diagnose(spec, -bound));
		return NULL;
	}
	a = xcalloc(1, sizeof(*a));
	a->bound = MAX(bound, -1);
	a->serial = ++serial;
	a->label = spec_label(a->text, &spec->model);
	a->crc.model = spec->model;
	if (bound < 0)
		crc_open(&a->crc, &spec->model, NULL);
	if (opt.verbose)
		announce(a, spec);
	return a;
}

void algorithm_close(struct algorithm *a)
{
	if (a->bound >= 0)
		close(a->bound);
	crc_close(&a->crc);
	free(a);
}
