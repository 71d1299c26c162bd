/* SPDX-License-Identifier: GPL-2.0 */
/* The command line, and the commands. */
#ifndef CRCX_FRAME_OPTIONS_H
#define CRCX_FRAME_OPTIONS_H

#include "frame.h"

#define EXIT_GOOD	0
#define EXIT_BAD	1

struct options {
	int (*run)(const struct options *opt);
	struct framing framing;
	bool textbook;			/* the model is from --poly */
	struct message *messages;	/* from --hex, --string and --bits */
	unsigned int message_count;
	char **operands;		/* ends with NULL */
	bool pad, show_register, whole_frame;
	unsigned int width;		/* of --width, or 0 */
	u64 length;			/* of --length, or 0 */
};

/* Exits on an error. */
void options_parse(struct options *opt, int argc, char **argv);

/* The file to read, for a command that was given no message */
static inline const char *input_path(const struct options *opt)
{
	return *opt->operands ?: "-";
}

/* Each returns the exit status. */
int run_encode(const struct options *opt);
int run_verify(const struct options *opt);
int run_divide(const struct options *opt);
int run_identify(const struct options *opt);
int run_analyze(const struct options *opt);

#endif
