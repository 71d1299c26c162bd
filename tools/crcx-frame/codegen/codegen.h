/* SPDX-License-Identifier: GPL-2.0 */
/* Printing source code that computes a model. */
#ifndef CRCX_FRAME_CODEGEN_H
#define CRCX_FRAME_CODEGEN_H

#include "core/model.h"

#define WIDEST_GENERATED	64
#define WIDEST_DATA		512

enum style { STYLE_BIT, STYLE_NIBBLE, STYLE_BYTE, STYLE_SLICE8 };

/**
 * struct request - what to print
 * @name: of the module, or the start of each function's
 * @verilog: and not C
 * @style: for C
 * @progmem: for C: on AVR, keep the table in flash
 * @byte_enables: for Verilog: add a port that says which bytes of the data count
 * @data_width: for Verilog: 1, or a multiple of 8
 */
struct request {
	const char *name;
	bool verilog;
	enum style style;
	bool progmem, byte_enables;
	unsigned int data_width;
};

void generate_c(const struct crcx_model *m, const struct request *request);
void generate_verilog(const struct crcx_model *m, const struct request *request);
bool is_verilog_keyword(const char *name);

#endif
