// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Opens and closes a handle, and answers questions about its model. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cpu.h"
#include "handle.h"
#include "names.h"
#include "platform.h"
#include "core/version.h"

struct crcx_crc *crcx_open_model(const struct crcx_model *m, const struct crcx_impl *impl)
{
	const struct crcx_entry *entry = crcx_identify(m);
	struct crcx_crc *crc;

	crc = crcx_aligned_alloc(CRCX_HANDLE_ALIGNMENT,
				 offsetof(struct crcx_crc, tables) + crcx_tables_size(m));
	if (!crc)
		return NULL;
	/* Build for every technique of @impl, so that a test can use one that this CPU does not. */
	crcx_tables_build(&crc->tables, m, crcx_impl_techniques(impl, CRCX_CPU_TECHNIQUES));
	crcx_setup(&crc->core, m, &crc->tables, impl, crcx_cpu_features());
	crc->parameters = (struct crcx_parameters){
		.name = crcx_label(crc->label, m),
		.aliases = entry ? entry->aliases : "",
		.poly = crcx_to_wide(m->poly),
		.init = crcx_to_wide(m->init),
		.xorout = crcx_to_wide(m->xorout),
		.check = crcx_to_wide(crcx_check_value(m)),
		.width = m->width,
		.refin = m->refin,
		.refout = m->refout,
		.flush = m->flush,
		.byteswap = m->byteswap,
	};
	return crc;
}

/* The next two functions return 0, or a negative errno with the reason in @why. */

static int find_model(struct crcx_model *m, const char *text, struct crcx_why *why)
{
	const struct crcx_entry *entry;
	char *copy;
	bool good;

	if (!text) {
		crcx_refuse(why, "no name and no model");
		return -EINVAL;
	}
	if (!crcx_is_notation(text)) {
		entry = crcx_look_up(text, why);
		if (entry)
			*m = entry->model;
		return entry ? 0 : -ENOENT;
	}
	copy = crcx_aligned_alloc(sizeof(void *), strlen(text) + 1);
	if (!copy)
		return -ENOMEM;
	strcpy(copy, text);
	good = crcx_notation_parse(m, copy, why);
	crcx_aligned_free(copy);
	return good ? 0 : -EINVAL;
}

static int open_text(struct crcx_crc **crc, const char *text, struct crcx_why *why)
{
	const struct crcx_impl *impl;
	struct crcx_model m;
	int err = find_model(&m, text, why);

	if (err)
		return err;
	impl = crcx_default_impl(why);
	if (!impl)
		return -ENOTSUP;
	*crc = crcx_open_model(&m, impl);
	return *crc ? 0 : -ENOMEM;
}

struct crcx_crc *crcx_open_why(const char *name_or_model, char *why, size_t size)
{
	struct crcx_crc *crc = NULL;
	struct crcx_why reason;
	int err = open_text(&crc, name_or_model, &reason);

	if (!err)
		return crc;
	if (why)
		snprintf(why, size, "%s", err == -ENOMEM ? "out of memory" : reason.text);
	errno = -err;
	return NULL;
}

struct crcx_crc *crcx_open(const char *name_or_model)
{
	return crcx_open_why(name_or_model, NULL, 0);
}

void crcx_close(struct crcx_crc *crc)
{
	crcx_aligned_free(crc);
}

const struct crcx_parameters *crcx_parameters(const struct crcx_crc *crc)
{
	return &crc->parameters;
}

const char *crcx_implementation(const struct crcx_crc *crc)
{
	return crcx_impl_name(crc->core.impl, &crc->core.model);
}

const char *crcx_catalogue_name(size_t index)
{
	return index < crcx_catalogue_size ? crcx_catalogue[index].name : NULL;
}

const char *crcx_version(void)
{
	return CRCX_VERSION;
}
