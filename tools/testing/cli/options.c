// SPDX-License-Identifier: GPL-2.0
/* Prints the full name of each option that it is given. It is linked with one program's usage.c. */
#include <stdio.h>
#include <stdlib.h>

#include "common/cli/parse.h"

extern const struct cli program_cli;

static void print_name(void *context, int option, char *value)
{
	printf("--%s%s%s\n", program_cli.options[option].name, *value ? "=" : "", value);
}

int main(int argc, char **argv)
{
	const char **given = xcalloc(program_cli.option_count, sizeof(*given));

	cli_parse(&program_cli, argc, argv, given, print_name, NULL);
	free(given);
	return 0;
}
