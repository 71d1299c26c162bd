// SPDX-License-Identifier: GPL-2.0
/* generate: source code for one model. */
#include <ctype.h>

#include "commands.h"
#include "common/report.h"

static bool is_identifier(const char *name)
{
	if (!isalpha((u8)*name) && *name != '_')
		return false;
	while (isalnum((u8)*name) || *name == '_')
		name++;
	return !*name;
}

int run_generate(const struct options *opt)
{
	const struct crcx_model *m = &opt->framing.model;
	const struct request *request = &opt->request;

	if (m->width > WIDEST_GENERATED)
		usage_error("generate: only for models of up to %d bits", WIDEST_GENERATED);
	if (!is_identifier(request->name))
		usage_error("--name: \"%s\" is not letters, digits and underscores that start with no digit",
			    request->name);
	if (request->verilog && is_verilog_keyword(request->name))
		usage_error("--name: \"%s\" is a keyword of Verilog", request->name);
	(request->verilog ? generate_verilog : generate_c)(m, request);
	return EXIT_GOOD;
}
