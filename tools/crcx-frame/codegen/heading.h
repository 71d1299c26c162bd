/* SPDX-License-Identifier: GPL-2.0 */
/* The comment that opens generated code, which is alike in every language. */
#ifndef CRCX_FRAME_HEADING_H
#define CRCX_FRAME_HEADING_H

#include "core/model.h"

/**
 * struct comment_style - how a language writes a long comment
 * @open: the text before its lines
 * @margin: the start of each line
 * @close: the text after its lines
 * @columns: the model's parameters are wrapped to this width
 */
struct comment_style {
	const char *open, *margin, *close;
	unsigned int columns;
};

/* That of C and Verilog. The parameters of a model of up to 64 bits always take two lines. */
extern const struct comment_style block_comment;

/* The model, @how it is computed, and its check value. The caller then adds lines of its own. */
void heading_open(const struct comment_style *c, const struct crcx_model *m, const char *how);
__printf(2, 3) void heading_line(const struct comment_style *c, const char *format, ...);
void heading_gap(const struct comment_style *c);
void heading_close(const struct comment_style *c);

#endif
