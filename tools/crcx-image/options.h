/* SPDX-License-Identifier: GPL-2.0 */
/* The command line. */
#ifndef CRCX_IMAGE_OPTIONS_H
#define CRCX_IMAGE_OPTIONS_H

#include <string.h>

#include "core/model.h"
#include "formats/format.h"
#include "usage.h"

/* How the stored CRC counts where a range takes it in */
enum inside { REFUSED, SKIPPED, REPLACED };

/**
 * struct options - what was asked for
 * @command: the first operand
 * @path: the second
 * @output: of stamp
 * @format: of the input, or NULL to go by its content
 * @output_format: or NULL for that of the input
 * @model: the CRC
 * @ranges: the values of --range, in the order of summing
 * @range_count: their number, which is 0 for the whole image
 * @at: the value of --at, or NULL
 * @block: the bytes that each CRC covers, or 0 for one CRC of all
 * @little: the CRC is stored low byte first
 * @inside: how it counts inside a range
 * @stand_in: the byte that it counts as, if REPLACED
 * @word: the bytes of a word that is summed from its last byte, or 1
 * @unit: the bytes at each address, 1 or 2
 * @based: @base was given
 * @base: the address of a raw file, in bytes
 * @fill: what gaps hold
 * @has_family: @family was given
 * @family: of UF2
 * @verbose: print a map
 * @method: the options that say how to sum and not where, for a shell, each after a space
 */
struct options {
	enum command command;
	const char *path, *output;
	const struct format *format, *output_format;
	struct crcx_model model;
	const char **ranges;
	size_t range_count;
	const char *at;
	u64 block;
	bool little;
	enum inside inside;
	u8 stand_in;
	unsigned int word, unit;
	bool based;
	u64 base;
	struct fill fill;
	bool has_family;
	u32 family;
	bool verbose;
	char *method;
};

/* Exits on an error. */
void options_parse(struct options *opt, int argc, char **argv);

static inline bool is_at_end(const struct options *opt)
{
	return opt->at && !strcmp(opt->at, "end");
}

#endif
