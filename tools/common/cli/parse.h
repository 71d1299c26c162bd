/* SPDX-License-Identifier: GPL-2.0 */
/* Reading a command line by a program's tables. */
#ifndef CRCX_COMMON_CLI_PARSE_H
#define CRCX_COMMON_CLI_PARSE_H

#include "cli.h"
#include "common/memory.h"

/* Takes the option at @index of the table. @value is its argument, or "" if it has none. */
typedef void cli_take_fn(void *context, int index, char *value);

/**
 * cli_parse() - read the options, and return the operands, which end with NULL
 * @cli: the program's tables
 * @argc: as in main()
 * @argv: likewise
 * @given: all NULL at first. Gets the last value of each given option, at the option's index.
 * @take: is called for each option in turn, before the value goes into @given
 * @context: for @take
 *
 * The program ends here after --help or --version, after an option that is unknown, lacks its
 * argument or follows a rival, and when it was run to complete a word.
 */
char **cli_parse(const struct cli *cli, int argc, char **argv, const char **given,
		 cli_take_fn *take, void *context);

/* The name of the option in @given that has this number of @rivals, or NULL */
const char *cli_chosen(const struct cli *cli, const char * const *given, int rivals);

/* The command that @name stands for, or CLI_NO_COMMAND */
int cli_find_command(const struct cli *cli, const char *name);

/* End the program, as @name is no command. If @name is NULL, also list the commands. */
__noreturn void cli_refuse_command(const struct cli *cli, const char *name);

#endif
