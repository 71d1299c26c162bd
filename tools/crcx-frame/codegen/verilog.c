// SPDX-License-Identifier: GPL-2.0
/* A Verilog-2001 module. Each row of the equations is a mask, whose bits are reduced by XOR. */
#include <stdio.h>

#include "hardware.h"
#include "lib/numbers.h"
#include "reserved.h"

/* A longer mask is written in pieces of this many bits, one on each line. */
#define MASK_PIECE 128

const char *verilog_name_fault(const char *name)
{
	static const char * const keywords[] = {
		"always", "and", "assign", "automatic", "begin", "bit", "buf", "bufif0", "bufif1",
		"byte", "case", "casex", "casez", "cell", "cmos", "config", "deassign", "default",
		"defparam", "design", "disable", "edge", "else", "end", "endcase", "endconfig",
		"endfunction", "endgenerate", "endmodule", "endprimitive", "endspecify", "endtable",
		"endtask", "event", "for", "force", "forever", "fork", "function", "generate",
		"genvar", "highz0", "highz1", "if", "ifnone", "incdir", "include", "initial",
		"inout", "input", "instance", "int", "integer", "join", "large", "liblist",
		"library", "localparam", "logic", "macromodule", "medium", "module", "nand",
		"negedge", "nmos", "nor", "not", "notif0", "notif1", "or", "output", "parameter",
		"pmos", "posedge", "primitive", "pull0", "pull1", "pulldown", "pullup", "rcmos",
		"real", "realtime", "reg", "release", "repeat", "rnmos", "rpmos", "rtran",
		"rtranif0", "rtranif1", "scalared", "signed", "small", "specify", "specparam",
		"strong0", "strong1", "supply0", "supply1", "table", "task", "time", "tran",
		"tranif0", "tranif1", "tri", "tri0", "tri1", "triand", "trior", "trireg",
		"unsigned", "use", "uwire", "vectored", "wait", "wand", "weak0", "weak1", "while",
		"wire", "wor", "xnor", "xor", NULL
	};

	return is_among(name, keywords, strcmp) ? "is a keyword of Verilog" : NULL;
}

/* @columns[i] is what bit i of the input adds to the next state. Print the mask for one @bit. */
static void print_mask(const struct crcx_u128 *columns, unsigned int count, unsigned int bit)
{
	bool pieces = count > MASK_PIECE;

	fputs(pieces ? "{" : "", stdout);
	for (unsigned int end = count, from; end; end = from) {
		from = (end - 1) / MASK_PIECE * MASK_PIECE;
		printf("%s%u'h", pieces ? "\n        " : "", end - from);
		for (unsigned int digit = (end + 3) / 4; digit-- > from / 4;) {
			unsigned int value = 0;

			for (unsigned int i = 4 * digit; i < 4 * digit + 4 && i < end; i++)
				value |= u128_bit(columns[i], bit) << i % 4;
			printf("%x", value);
		}
		fputs(from ? "," : "", stdout);
	}
	fputs(pieces ? "}" : "", stdout);
}

static void print_partial_words(const struct crcx_model *m, unsigned int data_width)
{
	unsigned int bytes = data_width / 8;
	struct crcx_u128 of_state[CRCX_MAX_WIDTH];

	printf("    reg  [%u:0] moved;    // the bytes that count, at the top\n", data_width - 1);
	printf("    reg  [%u:0] carried;  // the state after as many zero bytes\n\n", m->width - 1);
	puts("    always @* begin\n        casez (keep)");
	for (unsigned int count = bytes; count; count--) {
		printf("        %u'b", bytes);
		for (unsigned int i = bytes; i--;)
			putchar(i >= count ? '0' : i + 1 == count ? '1' : '?');
		printf(": begin\n            moved = data << %u;\n", 8 * (bytes - count));
		columns_of_state(of_state, m, 8 * count);
		for (unsigned int bit = 0; bit < m->width; bit++) {
			printf("            carried[%u] = ^(state & ", bit);
			print_mask(of_state, m->width, bit);
			puts(");");
		}
		puts("        end");
	}
	printf("        default: begin\n            moved = %u'h0;\n", data_width);
	puts("            carried = state;\n        end\n        endcase\n    end\n");
}

static void print_equations(const struct crcx_model *m, const struct request *request)
{
	struct crcx_u128 of_state[CRCX_MAX_WIDTH], of_data[WIDEST_DATA];

	columns_of_state(of_state, m, request->data_width);
	columns_of_data(of_data, m, request->data_width);
	if (request->byte_enables)
		print_partial_words(m, request->data_width);
	puts("    // Each bit of the next state is the parity of some bits of the state and the data.");
	for (unsigned int bit = 0; bit < m->width; bit++) {
		printf("    assign next[%u]%s = ^{", bit, bit < 10 && m->width > 10 ? " " : "");
		if (request->byte_enables) {
			printf("carried[%u], moved & ", bit);
		} else {
			fputs("state & ", stdout);
			print_mask(of_state, m->width, bit);
			fputs(", data & ", stdout);
		}
		print_mask(of_data, request->data_width, bit);
		puts("};");
	}
}

/*
 * Verilator cannot take a module as its top one if a port has the module's name, as "crc" has by
 * default. Designs rely on both names, so Verilator alone gets another module above it.
 */
static void print_top_for_verilator(const struct request *request, unsigned int width)
{
	unsigned int data_width = request->data_width;

	puts("\n// This wrapper is for Verilator, which refuses a top module named like its port.");
	puts("`ifdef VERILATOR\n/* verilator lint_off MULTITOP */");
	printf("module %s_top (\n    input  wire clk, rst, en,\n", request->name);
	printf("    input  wire [%u:0] data,\n", data_width - 1);
	if (request->byte_enables)
		printf("    input  wire [%u:0] keep,\n", data_width / 8 - 1);
	printf("    output wire [%u:0] result\n);\n", width - 1);
	printf("    %s inner(clk, rst, en, data, %sresult);\nendmodule\n`endif\n", request->name,
	       request->byte_enables ? "keep, " : "");
}

void generate_verilog(const struct crcx_model *m, const struct request *request)
{
	char data[16] = "", crc[16], digits[DIGITS_SIZE];

	snprintf(crc, sizeof(crc), "[%u:0]", m->width - 1);
	if (request->data_width > 1)
		snprintf(data, sizeof(data), "[%u:0]", request->data_width - 1);

	print_hardware_heading(&block_comment, m, request, "crc", "data[7:0]");
	puts("/* verilator lint_off DECLFILENAME */");
	printf("module %s (\n", request->name);
	printf("    input  wire %-7s clk,\n    input  wire %-7s rst,\n    input  wire %-7s en,\n",
	       "", "", "");
	printf("    input  wire %-7s data,\n", data);
	if (request->byte_enables) {
		snprintf(data, sizeof(data), "[%u:0]", request->data_width / 8 - 1);
		printf("    input  wire %-7s keep,\n", data);
	}
	printf("    output wire %-7s crc\n);\n", crc);
	printf("    localparam %s START = %u'h%s;\n", crc, m->width,
	       crcx_format_hex(digits, start_state(m), m->width));
	printf("    localparam %s FINAL = %u'h%s;\n\n", crc, m->width,
	       crcx_format_hex(digits, final_xor(m), m->width));
	printf("    reg  %s state;  // the CRC before its final XOR\n    wire %s next;\n\n", crc,
	       crc);
	print_equations(m, request);
	puts("\n    always @(posedge clk) begin\n        if (rst)\n            state <= START;");
	puts("        else if (en)\n            state <= next;\n    end\n");
	puts("    assign crc = state ^ FINAL;\nendmodule");
	if (!strcmp(request->name, "crc"))
		print_top_for_verilator(request, m->width);
	puts("/* verilator lint_on DECLFILENAME */");
}
