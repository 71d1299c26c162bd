// SPDX-License-Identifier: GPL-2.0
/*
 * A Verilog-2001 module. Its state is the CRC without the final XOR, so all else that a model
 * does to its result is in the masks, and costs no gate of its own.
 */
#include <stdio.h>

#include "codegen.h"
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

/* @columns[i] is what bit i of the input adds to the next state. Print the mask for one @bit. */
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

/* Set @columns[i] to what bit i of the state adds to the state after @bits zero bits. */
static void columns_of_state(u64 *columns, const struct crcx_model *bare, unsigned int bits)
{
	for (unsigned int i = 0; i < bare->width; i++) {
		struct crcx_u128 before = crcx_value_to_term(bare, u128_from(BIT_ULL(i)));

		columns[i] = crcx_term_to_value(bare, crcx_times_x(bare, before, bits)).lo;
	}
}

/* The same for bit i of the data. This goes from the last bit that is sent to the first. */
static void columns_of_data(u64 *columns, const struct crcx_model *bare, unsigned int data_width)
{
	struct crcx_u128 term = crcx_term(bare, bare->poly);

	for (unsigned int sent = data_width; sent--; term = crcx_times_x(bare, term, 1))
		columns[bare->refin || data_width == 1 ? sent : sent ^ 7] =
			crcx_term_to_value(bare, term).lo;
}

/*
 * Zeros before a message add nothing to a zero state. So a partial word is moved to the top of a
 * whole one, and the data needs just one set of masks. Only the state needs a set for each length.
 */
static void print_partial_words(const struct crcx_model *bare, unsigned int data_width)
{
	unsigned int bytes = data_width / 8;
	u64 of_state[WIDEST_GENERATED];

	printf("    reg  [%u:0] moved;    // the bytes that count, at the top\n", data_width - 1);
	printf("    reg  [%u:0] carried;  // the state after as many zero bytes\n\n", bare->width - 1);
	puts("    always @* begin\n        casez (keep)");
	for (unsigned int count = bytes; count; count--) {
		printf("        %u'b", bytes);
		for (unsigned int i = bytes; i--;)
			putchar(i >= count ? '0' : i + 1 == count ? '1' : '?');
		printf(": begin\n            moved = data << %u;\n", 8 * (bytes - count));
		columns_of_state(of_state, bare, 8 * count);
		for (unsigned int bit = 0; bit < bare->width; bit++) {
			printf("            carried[%u] = ^(state & ", bit);
			print_mask(of_state, bare->width, bit);
			puts(");");
		}
		puts("        end");
	}
	printf("        default: begin\n            moved = %u'h0;\n", data_width);
	puts("            carried = state;\n        end\n        endcase\n    end\n");
}

static void print_equations(const struct crcx_model *bare, const struct request *request)
{
	u64 of_state[WIDEST_GENERATED], of_data[WIDEST_DATA];

	columns_of_state(of_state, bare, request->data_width);
	columns_of_data(of_data, bare, request->data_width);
	if (request->byte_enables)
		print_partial_words(bare, request->data_width);
	puts("    // Each bit of the next state is the parity of some bits of the state and the data.");
	for (unsigned int bit = 0; bit < bare->width; bit++) {
		printf("    assign next[%u]%s = ^{", bit, bit < 10 && bare->width > 10 ? " " : "");
		if (request->byte_enables) {
			printf("carried[%u], moved & ", bit);
		} else {
			fputs("state & ", stdout);
			print_mask(of_state, bare->width, bit);
			fputs(", data & ", stdout);
		}
		print_mask(of_data, request->data_width, bit);
		puts("};");
	}
}

static void print_heading(const struct crcx_model *m, const struct request *request)
{
	unsigned int data_width = request->data_width;
	char how[48];

	snprintf(how, sizeof(how), "%u bit%s on each clock", data_width, data_width > 1 ? "s" : "");
	heading_open(m, how);
	puts(" *\n * On a rising edge of clk, rst starts a new message, or else en takes data.");
	puts(" * After that edge, crc is the finished CRC of the message so far.");
	if (data_width == 1)
		printf(" * Each byte must come %s bit first.\n", m->refin ? "low" : "high");
	else if (data_width > 8)
		puts(" * The first byte is data[7:0].");
	if (request->byte_enables)
		puts(" * keep has a bit for each byte. The bytes up to its highest set bit are taken.");
	heading_close();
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
	unsigned int top = m->width - 1, digits = (m->width + 3) / 4;
	char data[16] = "", crc[16];
	struct crcx_model bare = *m;

	bare.xorout = u128_from(0);
	snprintf(crc, sizeof(crc), "[%u:0]", top);
	if (request->data_width > 1)
		snprintf(data, sizeof(data), "[%u:0]", request->data_width - 1);

	print_heading(m, request);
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
	printf("    localparam %s START = %u'h%0*llx;\n", crc, m->width, digits,
	       crcx_empty(&bare).lo);
	printf("    localparam %s FINAL = %u'h%0*llx;\n\n", crc, m->width, digits,
	       crcx_term_to_value(m, u128_from(0)).lo);
	printf("    reg  %s state;  // the CRC before its final XOR\n    wire %s next;\n\n", crc,
	       crc);
	print_equations(&bare, request);
	puts("\n    always @(posedge clk) begin\n        if (rst)\n            state <= START;");
	puts("        else if (en)\n            state <= next;\n    end\n");
	puts("    assign crc = state ^ FINAL;\nendmodule");
	if (!strcmp(request->name, "crc"))
		print_top_for_verilator(request, m->width);
	puts("/* verilator lint_on DECLFILENAME */");
}
