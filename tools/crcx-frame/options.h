/* SPDX-License-Identifier: GPL-2.0 */
/* The command line. */
#ifndef CRCX_FRAME_OPTIONS_H
#define CRCX_FRAME_OPTIONS_H

#include "codegen/languages.h"
#include "propose/candidate.h"
#include "read/capture.h"
#include "read/reading.h"
#include "usage.h"

/* A message on the command line: the text of --hex, or else the frame of another option */
struct message_option {
	const char *hex;
	struct message frame;
};

struct options {
	enum command command;
	struct framing framing;		/* as given: see framing_for() */
	const char *byte_order;
	bool textbook;			/* the model is from --poly */
	struct message_option *messages; /* from --hex, --string, --bits and --decimal */
	size_t message_count;
	struct capture given;		/* their frames, unless a loose reading may apply */
	char **operands;		/* ends with NULL */
	enum paste_form form;		/* of files, unless they are @binary */
	bool binary;
	struct reading reading;		/* of --reading, or the strict one */
	bool has_reading;		/* --reading is given */
	bool pad, repair, json, show_register, whole_frame;
	unsigned int width;		/* of --width, or 0 */
	u64 length;			/* of --length, or 0 */
	u64 listed;			/* of --list, or 0 */
	bool covered;			/* --cover is given */
	u32 id;				/* of --id, plus HAS_ID; or 0 */
	bool placed;			/* --at is given, as framing.layout.at */
	struct crcx_u128 target;
	const struct language *language; /* for generate */
	struct request request;
};

const char *command_name(const struct options *opt);

/* Exits on an error. */
void options_parse(struct options *opt, int argc, char **argv);

/* The framing for frames of bits or of bytes. Exits if the options do not suit those. */
struct framing framing_for(const struct options *opt, bool bits);

/* Do the options suit frames of bits, or of bytes? */
bool suits_units(const struct options *opt, bool bits);

/* What the options tell identify about frames of bits or of bytes */
struct knowledge knowledge_for(const struct options *opt, bool bits);

/* Is @frame one of those that --id asks for? A frame with no ID always is. */
static inline bool has_wanted_id(const struct options *opt, const struct captured *frame)
{
	return !opt->id || !frame->id || frame->id == opt->id;
}

/* The file to read, for a command that was given no message */
static inline const char *input_path(const struct options *opt)
{
	return *opt->operands ?: "-";
}

#endif
