/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a shell may put in place of a word that is being typed. Each function prints the choices
 * that start with @typed, one on a line.
 */
#ifndef CRCX_COMMON_CLI_COMPLETE_H
#define CRCX_COMMON_CLI_COMPLETE_H

#include "cli.h"

void cli_offer_commands(const struct cli *cli, const char *typed);
void cli_offer_options(const struct cli *cli, int command, const char *typed);
void cli_offer_arguments(const struct cli_option *option, const char *typed);

#endif
