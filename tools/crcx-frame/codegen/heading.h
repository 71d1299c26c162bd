/* SPDX-License-Identifier: GPL-2.0 */
/* The comment that opens generated code. C and Verilog write it alike. */
#ifndef CRCX_FRAME_HEADING_H
#define CRCX_FRAME_HEADING_H

#include "core/model.h"

/* The model, @how it is computed, and its check value. The caller then adds lines of its own. */
void heading_open(const struct crcx_model *m, const char *how);
void heading_close(void);

#endif
