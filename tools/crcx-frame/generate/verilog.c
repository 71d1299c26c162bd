// SPDX-License-Identifier: GPL-2.0
/*
 * A Verilog-2001 module. Its state is the CRC without the final XOR, so all else that a model
 * does to its result is in the masks, and costs no gate of its own.
 */
#include <stdio.h>

#include "generate.h"
#include "heading.h"
#include "lib/notation.h"

/* A longer mask is written in pieces of this many bits, one on each line. */
#define MASK_PIECE 128

bool is_verilog_keyword(const char *name)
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
		"wire", "wor", "xnor", "xor",
	};

	for (size_t i = 0; i < ARRAY_SIZE(keywords); i++)
		if (!strcmp(name, keywords[i]))
			return true;
	return false;
}

/*
 * @columns[i] is what bit i of the input adds to the next state. Print the mask of one bit of
 * that.
 */
static void print_mask(const u64 *columns, unsigned int count, unsigned int bit)
{
	bool pieces = count > MASK_PIECE;

	fputs(pieces ? "{" : "", stdout);
	for (unsigned int end = count, from; end; end = from) {
		from = (end - 1) / MASK_PIECE * MASK_PIECE;
		printf("%s%u'h", pieces ? "\n        " : "", end - from);
		for (unsigned int digit = (end + 3) / 4; digit-- > from / 4;) {
			unsigned int value = 0;

			for (unsigned int i = 4 * digit; i < 4 * digit + 4 && i < end; i++)
				value |= (columns[i] >> bit & 1) << i % 4;
			printf("%x", value);
		}
		fputs(from ? "," : "", stdout);
	}
	fputs(pieces ? "}" : "", stdout);
}

static void print_equations(const struct crcx_model *bare, unsigned int data_width)
{
	u64 of_state[WIDEST_GENERATED], of_data[WIDEST_DATA];
	struct crcx_u128 term = crcx_term(bare, bare->poly);

	for (unsigned int i = 0; i < bare->width; i++) {
		struct crcx_u128 before = crcx_value_to_term(bare, u128_from(BIT_ULL(i)));

		of_state[i] = crcx_term_to_value(bare, crcx_times_x(bare, before, data_width)).lo;
	}
	/* From the last bit that is sent to the first */
	for (unsigned int sent = data_width; sent--; term = crcx_times_x(bare, term, 1))
		of_data[bare->refin || data_width == 1 ? sent : sent ^ 7] =
			crcx_term_to_value(bare, term).lo;

	puts("    // Each bit of the next state is the parity of some bits of the state and the data.");
	for (unsigned int bit = 0; bit < bare->width; bit++) {
		printf("    assign next[%u]%s = ^{state & ", bit,
		       bit < 10 && bare->width > 10 ? " " : "");
		print_mask(of_state, bare->width, bit);
		fputs(", data & ", stdout);
		print_mask(of_data, data_width, bit);
		puts("};");
	}
}

static void print_heading(const struct crcx_model *m, unsigned int data_width)
{
	char how[48];

	snprintf(how, sizeof(how), "%u bit%s on each clock", data_width, data_width > 1 ? "s" : "");
	heading_open(m, how);
	puts(" *\n * On a rising edge of clk, rst starts a new message, or else en takes data.");
	puts(" * After that edge, crc is the finished CRC of the message so far.");
	if (data_width == 1)
		printf(" * Each byte must come %s bit first.\n", m->refin ? "low" : "high");
	else if (data_width > 8)
		puts(" * The first byte is data[7:0].");
	heading_close();
}

void generate_verilog(const struct crcx_model *m, const struct request *request)
{
	unsigned int top = m->width - 1, digits = (m->width + 3) / 4;
	char data[16] = "", crc[16];
	struct crcx_model bare = *m;

	bare.xorout = u128_from(0);
	snprintf(crc, sizeof(crc), "[%u:0]", top);
	if (request->data_width > 1)
		snprintf(data, sizeof(data), "[%u:0]", request->data_width - 1);

	print_heading(m, request->data_width);
	printf("module %s (\n", request->name);
	printf("    input  wire %-7s clk,\n    input  wire %-7s rst,\n    input  wire %-7s en,\n",
	       "", "", "");
	printf("    input  wire %-7s data,\n    output wire %-7s crc\n);\n", data, crc);
	printf("    localparam %s START = %u'h%0*llx;\n", crc, m->width, digits,
	       crcx_empty(&bare).lo);
	printf("    localparam %s FINAL = %u'h%0*llx;\n\n", crc, m->width, digits,
	       crcx_term_to_value(m, u128_from(0)).lo);
	printf("    reg  %s state;  // the CRC before its final XOR\n    wire %s next;\n\n", crc,
	       crc);
	print_equations(&bare, request->data_width);
	puts("\n    always @(posedge clk) begin\n        if (rst)\n            state <= START;");
	puts("        else if (en)\n            state <= next;\n    end\n");
	puts("    assign crc = state ^ FINAL;\nendmodule");
}
