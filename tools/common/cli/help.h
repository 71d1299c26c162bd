/* SPDX-License-Identifier: GPL-2.0 */
/* The help of a program, from its tables. */
#ifndef CRCX_COMMON_CLI_HELP_H
#define CRCX_COMMON_CLI_HELP_H

#include <stdio.h>

#include "cli.h"

/* Print the help of @command, or for CLI_NO_COMMAND the help of the whole program. */
void cli_print_help(const struct cli *cli, int command);

/* List the commands of a program whose commands have names. */
void cli_list_commands(const struct cli *cli, FILE *out);

#endif
