/* SPDX-License-Identifier: GPL-2.0 */
/* The commands and options of crcx-frame. Their rows are in usage.c. */
#ifndef CRCX_FRAME_USAGE_H
#define CRCX_FRAME_USAGE_H

#include "common/cli/cli.h"

enum command { IDENTIFY, READ, VERIFY, ENCODE, FORGE, DIVIDE, ANALYZE, CHOOSE, GENERATE };

/* Of several options that do not suit the command, the error names the first in this order. */
enum {
	OPT_ALGORITHM = CLI_FIRST_OPTION, OPT_MODEL, OPT_POLY, OPT_CHECK, OPT_HEX, OPT_STRING,
	OPT_BITS, OPT_DECIMAL, OPT_INPUT, OPT_ASCII, OPT_COVER, OPT_AT, OPT_FIELD_AS,
	OPT_BYTE_ORDER, OPT_PAD, OPT_REPAIR, OPT_JSON, OPT_REGISTER, OPT_FRAME, OPT_WIDTH,
	OPT_LENGTH, OPT_TARGET, OPT_STYLE, OPT_NAME, OPT_LANG, OPT_DATA_WIDTH, OPT_STUFFING,
	OPT_BLOCK, OPT_WORD, OPT_PREFIX, OPT_SUFFIX, OPT_SHIFT, OPT_PROGMEM, OPT_BYTE_ENABLES,
	OPT_SPARE, OPT_ID, OPT_READING, OPT_LIST, OPTION_COUNT
};

extern const struct cli program_cli;

#endif
