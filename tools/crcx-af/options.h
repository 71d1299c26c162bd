/* SPDX-License-Identifier: GPL-2.0 */
/* The command line. */
#ifndef CRCX_AF_OPTIONS_H
#define CRCX_AF_OPTIONS_H

#include "common/message.h"
#include "lib/notation.h"

#define CKSUM_MODEL	"CRC-32/CKSUM"
#define DEFAULT_MODEL	"CRC-32/ISO-HDLC"
#define TO_THE_END	(~0ULL)

enum mode { MODE_HASH, MODE_CHECK, MODE_COMBINE, MODE_LIST, MODE_DIAGNOSE };
enum engine { ENGINE_AUTO, ENGINE_KERNEL, ENGINE_USER };
enum format { FORMAT_PLAIN, FORMAT_TAG, FORMAT_SFV, FORMAT_JSON, FORMAT_CKSUM, FORMAT_PART };

struct range {
	u64 offset, length;
};

#define WHOLE_FILE ((struct range){ 0, TO_THE_END })

struct options {
	enum mode mode;
	enum engine engine;
	enum format format;
	struct spec *specs;		/* at least one */
	unsigned int spec_count;
	bool specs_given;
	char **files;			/* at least one, and then NULL */
	bool files_given;
	struct message message;		/* of --string or --hex, if it has data */
	struct range range;
	unsigned int jobs;		/* 0: one for each usable core */
	bool recursive, verbose, zero, base64, binary;
	bool quiet, status, strict, ignore_missing;
};

/* Read-only once options_parse() has returned. That exits on an error. */
extern struct options opt;

void options_parse(int argc, char **argv);

#endif
