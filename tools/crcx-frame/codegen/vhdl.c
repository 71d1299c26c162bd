// SPDX-License-Identifier: GPL-2.0
/*
 * An entity in what VHDL-93 and VHDL-2008 share. The columns of the equations are constants, which
 * one function adds up. The output is not called crc, as in Verilog, because a port hides an entity
 * of the same name.
 */
#include <stdio.h>

#include "common/memory.h"
#include "hardware.h"
#include "lib/numbers.h"
#include "reserved.h"

#define COLUMNS 100

static const struct comment_style comment = { "", "--", "", COLUMNS };

const char *vhdl_name_fault(const char *name)
{
	/* Those of VHDL-2008, and the two that VHDL-2019 adds */
	static const char * const keywords[] = {
		"abs", "access", "after", "alias", "all", "and", "architecture", "array", "assert",
		"assume", "assume_guarantee", "attribute", "begin", "block", "body", "buffer",
		"bus", "case", "component", "configuration", "constant", "context", "cover",
		"default", "disconnect", "downto", "else", "elsif", "end", "entity", "exit",
		"fairness", "file", "for", "force", "function", "generate", "generic", "group",
		"guarded", "if", "impure", "in", "inertial", "inherit", "inout", "is", "label",
		"library", "linkage", "literal", "loop", "map", "mod", "nand", "new", "next", "nor",
		"not", "null", "of", "on", "open", "or", "others", "out", "package", "parameter",
		"port", "postponed", "private", "procedure", "process", "property", "protected",
		"pure", "range", "record", "register", "reject", "release", "rem", "report",
		"restrict", "restrict_guarantee", "return", "rol", "ror", "select", "sequence",
		"severity", "shared", "signal", "sla", "sll", "sra", "srl", "strong", "subtype",
		"then", "to", "transport", "type", "unaffected", "units", "until", "use",
		"variable", "view", "vmode", "vprop", "vunit", "wait", "when", "while", "with",
		"xnor", "xor", NULL
	};
	static const char * const used[] = {
		"bits", "carried", "clk", "columns", "count", "crc_out", "data", "en", "final", "i",
		"ieee", "keep", "matrices", "matrix", "moved", "natural", "of_data", "of_state",
		"product", "rising_edge", "rst", "start", "state", "std", "std_logic",
		"std_logic_vector", "sum", "word", "work", NULL
	};

	if (*name == '_' || strstr(name, "__") || name[strlen(name) - 1] == '_')
		return "has an underscore that is not between letters or digits, which VHDL forbids";
	if (is_among(name, keywords, strcasecmp))
		return "is a keyword of VHDL";
	if (is_among(name, used, strcasecmp))
		return "already has a meaning in the code, and VHDL ignores case";
	return NULL;
}

/* In VHDL-93, a literal in hex has a multiple of four bits. Any other must be binary. */
static void print_word(struct crcx_u128 word, unsigned int width)
{
	char digits[DIGITS_SIZE];

	if (width % 4 == 0) {
		printf("x\"%s\"", crcx_format_hex(digits, word, width));
		return;
	}
	putchar('"');
	while (width--)
		putchar('0' + u128_bit(word, width));
	putchar('"');
}

/* An aggregate of @count @columns, whose brackets are on lines with this @indent */
static void print_matrix(const struct crcx_u128 *columns, unsigned int count, unsigned int width,
			 int indent)
{
	unsigned int size = strlen(" x\"\",") + (width % 4 ? width : width / 4), each = 8;

	while (each > 1 && indent + 4 + each * size > COLUMNS)
		each /= 2;
	putchar('(');
	for (unsigned int i = 0; i < count; i++) {
		fputs(i ? "," : "", stdout);
		if (i % each)
			putchar(' ');
		else
			printf("\n%*s", indent + 4, "");
		/* Without its index, a single element in brackets is no aggregate. */
		fputs(count == 1 ? "0 => " : "", stdout);
		print_word(columns[i], width);
	}
	printf("\n%*s)", indent, "");
}

static void print_entity(const struct crcx_model *m, const struct request *request)
{
	printf("entity %s is\n    port (\n", request->name);
	puts("        clk     : in  std_logic;");
	puts("        rst     : in  std_logic;");
	puts("        en      : in  std_logic;");
	if (request->data_width == 1)
		puts("        data    : in  std_logic;");
	else
		printf("        data    : in  std_logic_vector(%u downto 0);\n", request->data_width - 1);
	if (request->byte_enables)
		printf("        keep    : in  std_logic_vector(%u downto 0);\n",
		       request->data_width / 8 - 1);
	printf("        crc_out : out std_logic_vector(%u downto 0)\n", m->width - 1);
	printf("    );\nend entity %s;\n\n", request->name);
}

static void print_columns_of_state(const struct crcx_model *m, const struct request *request)
{
	struct crcx_u128 columns[CRCX_MAX_WIDTH];
	unsigned int bytes = request->data_width / 8;

	if (!request->byte_enables) {
		printf("    constant OF_STATE : matrix(0 to %u) := ", m->width - 1);
		columns_of_state(columns, m, request->data_width);
		print_matrix(columns, m->width, m->width, 4);
		puts(";");
		return;
	}
	puts("    -- The state has a matrix for each number of bytes that a word may bring.");
	printf("    type matrices is array (1 to %u) of matrix(0 to %u);\n", bytes, m->width - 1);
	puts("    constant OF_STATE : matrices := (");
	for (unsigned int count = 1; count <= bytes; count++) {
		printf("        %u => ", count);
		columns_of_state(columns, m, 8 * count);
		print_matrix(columns, m->width, m->width, 8);
		puts(count < bytes ? "," : "");
	}
	puts("    );");
}

static void print_declarations(const struct crcx_model *m, const struct request *request)
{
	struct crcx_u128 of_data[WIDEST_DATA];

	printf("    subtype word is std_logic_vector(%u downto 0);\n", m->width - 1);
	puts("    type matrix is array (natural range <>) of word;\n");
	fputs("    constant START : word := ", stdout);
	print_word(start_state(m), m->width);
	fputs(";\n    constant FINAL : word := ", stdout);
	print_word(final_xor(m), m->width);
	puts(";\n\n    -- Column i is what bit i of the state, or of the data, adds to the next state.");
	print_columns_of_state(m, request);
	printf("    constant OF_DATA : matrix(0 to %u) := ", request->data_width - 1);
	columns_of_data(of_data, m, request->data_width);
	print_matrix(of_data, request->data_width, m->width, 4);
	puts(";\n\n    -- The columns are constant, so synthesis leaves nothing of this but XOR gates.");
	puts("    function product(columns : matrix; bits : std_logic_vector) return word is");
	puts("        variable sum : word := (others => '0');");
	puts("    begin");
	puts("        for i in columns'range loop");
	puts("            sum := sum xor (columns(i) and word'(others => bits(i)));");
	puts("        end loop;");
	puts("        return sum;");
	puts("    end function product;\n");
	puts("    signal state : word;  -- the CRC before its final XOR");
}

static void print_partial_word(unsigned int data_width)
{
	puts("                moved := (others => '0');");
	puts("                carried := state;");
	printf("                for count in 1 to %u loop\n", data_width / 8);
	puts("                    if keep(count - 1) = '1' then");
	printf("                        moved(%u downto %u - 8 * count) := data(8 * count - 1 downto 0);\n",
	       data_width - 1, data_width);
	puts("                        carried := product(OF_STATE(count), state);");
	puts("                    end if;");
	puts("                end loop;");
	puts("                state <= carried xor product(OF_DATA, moved);");
}

static void print_process(const struct request *request)
{
	puts("    process (clk)");
	if (request->byte_enables) {
		puts("        variable moved   : std_logic_vector(data'range);  -- the bytes that count, at the top");
		puts("        variable carried : word;  -- the state after as many zero bytes");
	}
	puts("    begin");
	puts("        if rising_edge(clk) then");
	puts("            if rst = '1' then");
	puts("                state <= START;");
	puts("            elsif en = '1' then");
	if (request->byte_enables)
		print_partial_word(request->data_width);
	else
		printf("                state <= product(OF_STATE, state) xor product(OF_DATA, %s);\n",
		       request->data_width == 1 ? "(0 => data)" : "data");
	puts("            end if;");
	puts("        end if;");
	puts("    end process;");
}

void generate_vhdl(const struct crcx_model *m, const struct request *request)
{
	print_hardware_heading(&comment, m, request, "crc_out", "data(7 downto 0)");
	puts("\nlibrary ieee;\nuse ieee.std_logic_1164.all;\n");
	print_entity(m, request);
	printf("architecture rtl of %s is\n", request->name);
	print_declarations(m, request);
	puts("begin");
	print_process(request);
	puts("\n    crc_out <= state xor FINAL;\nend architecture rtl;");
}
