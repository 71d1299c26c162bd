// SPDX-License-Identifier: GPL-2.0
/* Lays out the help of a program and of each of its commands. */
#include <string.h>

#include "core/catalogue.h"
#include "help.h"

#define PAGE_WIDTH		80
/* Two spaces after the longest option, "      --output-format NAME" */
#define DESCRIPTION_COLUMN	28

/* Print @words with their commas after @column, on as many lines as they need. */
static void print_words(const char *words, int column)
{
	for (const char *word = words; word; word = crcx_name_after(word)) {
		int len = strcspn(word, ",");

		if (word[len] == ',')
			len++;
		if (column + 1 + len > PAGE_WIDTH) {
			column = DESCRIPTION_COLUMN + 1;
			printf("\n%*s", column, "");
		}
		column += printf(" %.*s", len, word);
	}
}

static void print_option(const struct cli_option *option)
{
	int column;

	if (option->letter)
		column = printf("  -%c, --%s", option->letter, option->name);
	else
		column = printf("      --%s", option->name);
	if (option->argument)
		column += printf(" %s", option->argument);
	column += printf("%*s%s", DESCRIPTION_COLUMN - column, "", option->description);
	if (option->description[strlen(option->description) - 1] == ':')
		print_words(option->words, column);
	putchar('\n');
}

/* Print the options of @group that @command takes, under their heading if there are any. */
static void print_group(const struct cli *cli, int group, int command)
{
	bool has_heading = false;

	for (int i = 0; i < cli->option_count; i++) {
		const struct cli_option *option = &cli->options[i];

		if (option->group != group || !cli_takes(command, option))
			continue;
		if (!has_heading)
			printf("\n%s:\n", cli->groups[group]);
		has_heading = true;
		print_option(option);
	}
}

void cli_list_commands(const struct cli *cli, FILE *out)
{
	fputs("\nCommands:\n", out);
	for (int i = 0; i < cli->command_count; i++)
		fprintf(out, "  %-10s%s\n", cli->commands[i].name, cli->commands[i].summary);
	fprintf(out, "\nFor the options of a command, run: %s COMMAND --help\n", cli->name);
}

void cli_print_help(const struct cli *cli, int command)
{
	const struct cli_page *page = &cli->page;

	if (command != CLI_NO_COMMAND)
		page = &cli->commands[command].page;
	printf("Usage: %s %s\n%s\n", cli->name, page->synopsis, page->about);
	if (command == CLI_NO_COMMAND && cli_has_named_commands(cli)) {
		cli_list_commands(cli, stdout);
		print_group(cli, cli->options[CLI_HELP].group, command);
	} else {
		for (int group = 0; group < cli->group_count; group++)
			print_group(cli, group, command);
	}
	puts("\nExamples:");
	for (size_t i = 0; i < ARRAY_SIZE(page->examples); i++)
		printf("  %s\n", page->examples[i]);
	printf("\n%s\nSee %s(1).\n", cli->statuses, cli->name);
}
