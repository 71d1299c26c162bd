/* SPDX-License-Identifier: GPL-2.0 */
/* The commands and options of crcx-image. Their rows are in usage.c. */
#ifndef CRCX_IMAGE_USAGE_H
#define CRCX_IMAGE_USAGE_H

#include "common/cli/cli.h"

enum command { SUM, STAMP, VERIFY };

enum {
	OPT_ALGORITHM = CLI_FIRST_OPTION, OPT_MODEL, OPT_RANGE, OPT_FILL, OPT_WORD, OPT_BLOCK,
	OPT_AT, OPT_BYTE_ORDER, OPT_INSIDE, OPT_FORMAT, OPT_BASE, OPT_WORD_ADDRESSES, OPT_FAMILY,
	OPT_OUTPUT, OPT_OUTPUT_FORMAT, OPT_VERBOSE, OPTION_COUNT
};

extern const struct cli program_cli;

#endif
