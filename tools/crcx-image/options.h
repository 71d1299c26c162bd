/* SPDX-License-Identifier: GPL-2.0 */
/* The command line. */
#ifndef CRCX_IMAGE_OPTIONS_H
#define CRCX_IMAGE_OPTIONS_H

#include "core/model.h"
#include "formats/format.h"

enum command { SUM, STAMP, VERIFY };

/* How the field counts where a range takes it in */
enum inside { REFUSED, SKIPPED, REPLACED };

/**
 * struct options - what was asked for
 * @command: the first operand
 * @path: the second
 * @output: of stamp
 * @format: or NULL to go by the content
 * @model: the CRC
 * @ranges: in the order of summing; none for the whole image
 * @range_count: their number
 * @field: where the CRC is stored; its length is 0 without --at
 * @little: it is stored low byte first
 * @inside: how it counts
 * @stand_in: the byte that it counts as, if REPLACED
 * @word: the bytes of a word that is summed from its last byte, or 1
 * @based: @base was given
 * @base: of a raw file
 * @filled: @fill was given
 * @fill: the byte of gaps
 */
struct options {
	enum command command;
	const char *path, *output;
	const struct format *format;
	struct crcx_model model;
	struct range *ranges;
	size_t range_count;
	struct range field;
	bool little;
	enum inside inside;
	u8 stand_in;
	unsigned int word;
	bool based;
	u64 base;
	bool filled;
	u8 fill;
};

void options_parse(struct options *opt, int argc, char **argv);

#endif
