/* SPDX-License-Identifier: GPL-2.0 */
/* The modes and options of crcx-af. Their rows are in usage.c. */
#ifndef CRCX_AF_USAGE_H
#define CRCX_AF_USAGE_H

#include "common/cli/cli.h"

/* The commands of this program. An option chooses each but the first. */
enum mode {
	MODE_HASH, MODE_CHECK, MODE_CHECK_NAMES, MODE_UPDATE, MODE_COMBINE, MODE_LIST, MODE_DIAGNOSE
};

/* Of several options that do not suit the mode, the error names the first in this order. */
enum {
	OPT_ALGORITHM = CLI_FIRST_OPTION, OPT_MODEL, OPT_ENGINE, OPT_JOBS, OPT_VERBOSE, OPT_CHECK,
	OPT_CHECK_EMBEDDED, OPT_UPDATE, OPT_COMBINE, OPT_LIST, OPT_DIAGNOSE, OPT_RECURSIVE,
	OPT_EXCLUDE, OPT_UNLISTED, OPT_STRING, OPT_HEX, OPT_RANGE, OPT_SFV, OPT_TAG, OPT_JSON,
	OPT_CKSUM, OPT_BASE64, OPT_DECIMAL, OPT_UNTAGGED, OPT_PART_SIZE, OPT_COMPOSITE, OPT_SIZE,
	OPT_DIRECTORY, OPT_ZERO, OPT_BINARY, OPT_TEXT, OPT_QUIET, OPT_STATUS, OPT_STRICT, OPT_WARN,
	OPT_IGNORE_MISSING, OPTION_COUNT
};

/* The sets of options that exclude each other */
enum { MODES = 1, FORMATS, SOURCES, BASES };

extern const struct cli program_cli;

#endif
