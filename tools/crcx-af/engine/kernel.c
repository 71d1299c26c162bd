// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <stdio.h>
#include <unistd.h>

#include "common/afalg.h"
#include "common/io.h"
#include "kernel.h"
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
