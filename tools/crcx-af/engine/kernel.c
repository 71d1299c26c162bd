// SPDX-License-Identifier: GPL-2.0
/* Binds an AF_ALG socket to the driver of crcx.ko that computes a model. */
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
	/*
	 * Ask for crcx's driver by name, because another driver of the same algorithm might format
	 * its digest differently.
	 */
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
