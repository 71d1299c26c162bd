// SPDX-License-Identifier: GPL-2.0
/* Prints the choices for tools/completion/crcx.bash. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/memory.h"
#include "complete.h"
#include "core/catalogue.h"

/* Offer each of @words, which are separated by commas, with @prefix before the word. */
static void offer(const char *prefix, const char *words, const char *typed)
{
	for (const char *word = words; word; word = crcx_name_after(word)) {
		char *choice = xasprintf("%s%.*s", prefix, (int)strcspn(word, ","), word);

		if (!strncmp(choice, typed, strlen(typed)))
			puts(choice);
		free(choice);
	}
}

void cli_offer_commands(const struct cli *cli, const char *typed)
{
	for (int i = 0; i < cli->command_count; i++)
		offer("", cli->commands[i].name, typed);
}

void cli_offer_options(const struct cli *cli, int command, const char *typed)
{
	for (int i = 0; i < cli->option_count; i++)
		if (cli_takes(command, &cli->options[i]))
			offer("--", cli->options[i].name, typed);
}

void cli_offer_arguments(const struct cli_option *option, const char *typed)
{
	/* In a list of names, only the last name is completed. */
	const char *comma = option->offer == CLI_CRC_NAMES ? strrchr(typed, ',') : NULL;
	char *earlier = xstrndup(typed, comma ? comma + 1 - typed : 0);
	const struct crcx_entry *entry;

	offer(earlier, option->words, typed);
	if (option->offer == CLI_CRC_NAME || option->offer == CLI_CRC_NAMES) {
		crcx_for_each_entry(entry) {
			offer(earlier, entry->name, typed);
			offer(earlier, entry->kernel_name, typed);
		}
	}
	free(earlier);
}
