/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A program's command line as two tables, of commands and of options. Each program has its tables
 * in usage.c. Parsing, --help and completion all follow from them.
 */
#ifndef CRCX_COMMON_CLI_CLI_H
#define CRCX_COMMON_CLI_CLI_H

#include "core/types.h"

#define CLI_NO_COMMAND		(-1)
#define CLI_EVERY_COMMAND	(~0U)

/* The options that every program has. A program numbers its own from CLI_FIRST_OPTION. */
enum { CLI_HELP, CLI_VERSION, CLI_FIRST_OPTION };

/* What the shell offers for the argument of an option, besides the option's words */
enum cli_offer { CLI_ONLY_WORDS, CLI_FILES, CLI_CRC_NAME, CLI_CRC_NAMES };

/**
 * struct cli_option - one option
 * @name: the long name, without its dashes
 * @letter: the short name, or 0
 * @argument: what the help calls the argument, or NULL if the option takes none
 * @group: the index of the heading under which the help shows the option
 * @commands: a bit for each command that takes the option
 * @description: one line of help. If the line ends in a colon, the help adds @words.
 * @words: values of the argument, separated by commas, or NULL
 * @offer: what else completes the argument
 * @needed_by: a bit for each command that cannot do without the option
 * @rivals: two different options that have the same number here, other than 0, exclude each other
 * @is_command: the option chooses the one command in @commands
 * @shortest: an abbreviation that users had before a newer option came to share it, or NULL.
 *	That abbreviation and all longer ones still mean this option.
 */
struct cli_option {
	const char *name;
	char letter;
	const char *argument;
	int group;
	unsigned int commands;
	const char *description;
	const char *words;
	enum cli_offer offer;
	unsigned int needed_by;
	int rivals;
	bool is_command;
	const char *shortest;
};

/**
 * struct cli_page - the text of one --help, around its options
 * @synopsis: what follows the program's name
 * @about: what the program or the command does, in lines of up to 80 columns
 * @examples: commands for a shell, which the tests run
 */
struct cli_page {
	const char *synopsis, *about;
	const char *examples[2];
};

/**
 * struct cli_command - one thing that a program does
 * @name: the first operand, or NULL if an option chooses the command
 * @summary: its line in the list of commands
 * @page: its own help
 * @alias: another spelling of @name, or NULL
 */
struct cli_command {
	const char *name, *summary;
	struct cli_page page;
	const char *alias;
};

/**
 * struct cli - the command line of a program
 * @name: of the program
 * @page: the help when no command is given
 * @statuses: the sentence that explains the exit statuses
 * @commands: indexed by the program's own constants
 * @command_count: their number
 * @options: likewise, and starting with CLI_HELP and CLI_VERSION
 * @option_count: their number
 * @groups: the headings of the options, in the order of the help
 * @group_count: their number
 */
struct cli {
	const char *name;
	struct cli_page page;
	const char *statuses;
	const struct cli_command *commands;
	int command_count;
	const struct cli_option *options;
	int option_count;
	const char * const *groups;
	int group_count;
};

/* Is the command the first operand? If not, options choose the command. */
static inline bool cli_has_named_commands(const struct cli *cli)
{
	return cli->commands[0].name;
}

/* Does @command take @option? While there is no command, any option may follow. */
static inline bool cli_takes(int command, const struct cli_option *option)
{
	return command == CLI_NO_COMMAND || option->commands & BIT(command);
}

/* The command that @option chooses, which must have is_command set */
static inline int cli_command_of(const struct cli_option *option)
{
	return __builtin_ctz(option->commands);
}

#endif
