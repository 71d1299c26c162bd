// SPDX-License-Identifier: GPL-2.0
/*
 * A C99 header. A register that takes its bytes low bit first is reflected and fills its type
 * from the bottom; any other fills it from the top. Each byte is cast before it is shifted, as
 * an int may have 16 bits, and no word is loaded, so the CPU's byte order does not matter.
 */
#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "common/memory.h"
#include "generate.h"
#include "heading.h"
#include "lib/notation.h"

static const struct {
	const char *how;
	unsigned int tables, entries;
} styles[] = {
	[STYLE_BIT] = { "a bit at a time" },
	[STYLE_NIBBLE] = { "four bits at a time", 1, 16 },
	[STYLE_BYTE] = { "a byte at a time", 1, 256 },
	[STYLE_SLICE8] = { "eight bytes at a time", 8, 256 },
};

/**
 * struct writer - one header
 * @m: the model
 * @name: the start of every name
 * @style: of the update function
 * @bits: of the type
 * @type: its name
 */
struct writer {
	const struct crcx_model *m;
	const char *name;
	enum style style;
	unsigned int bits;
	char type[16];
};

static u64 register_of(const struct writer *w, struct crcx_u128 term)
{
	return w->m->refin ? u128_reverse(term).lo : term.hi >> (64 - w->bits);
}

/* A constant with as many digits as the type has */
#define HEX		"0x%0*llx"
#define hex(w, value)	(w)->bits / 4, (u64)(value)

/* "@before EXPRESSION;". A type that is narrower than int needs a cast after any arithmetic. */
static __printf(4, 5) void statement(const struct writer *w, int depth, const char *before,
				     const char *format, ...)
{
	va_list args;

	printf("%*s%s ", 4 * depth, "", before);
	if (w->bits < 32)
		printf("(%s)(", w->type);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	puts(w->bits < 32 ? ");" : ";");
}

#define assign(w, depth, ...) statement(w, depth, "crc =", __VA_ARGS__)

/* The register after the @size bits of @index and then @zeros zero bytes */
static u64 entry(const struct writer *w, unsigned int index, unsigned int size, unsigned int zeros)
{
	struct crcx_u128 term = u128_from(index);

	term = w->m->refin ? u128_reverse(term) : u128_shl(term, 128 - size);
	return register_of(w, crcx_times_x(w->m, term, size + 8 * zeros));
}

static void print_entries(const struct writer *w, int depth, unsigned int zeros)
{
	unsigned int count = styles[w->style].entries, each = MIN(128 / w->bits, 8);

	if (w->bits == 64)
		each = 4 - (depth > 1) * 2;
	for (unsigned int i = 0; i < count; i++)
		printf("%*s" HEX ",%s", i % each ? 1 : 4 * depth, "",
		       hex(w, entry(w, i, count == 16 ? 4 : 8, zeros)), (i + 1) % each ? "" : "\n");
}

static void print_tables(const struct writer *w)
{
	if (w->style == STYLE_SLICE8) {
		puts("/* [k][n] is the register after the byte n and k zero bytes. */");
		printf("static const %s %s_table[8][256] = {\n", w->type, w->name);
		for (unsigned int k = 0; k < 8; k++) {
			puts("    {");
			print_entries(w, 2, k);
			puts("    },");
		}
	} else {
		printf("/* [n] is the register after the %s n. */\n",
		       w->style == STYLE_BYTE ? "byte" : "four bits");
		printf("static const %s %s_table[%u] = {\n", w->type, w->name,
		       styles[w->style].entries);
		print_entries(w, 1, 0);
	}
	puts("};\n");
}

static void print_shifts(const struct writer *w, int depth, unsigned int count)
{
	const char *shift = w->m->refin ? "crc >> 1" : "crc << 1";
	int indent = 4 * depth;

	printf("%*sfor (int bit = 0; bit < %u; bit++) {\n", indent, "", count);
	if (w->m->refin)
		printf("%*s    if (crc & 1)\n", indent, "");
	else
		printf("%*s    if (crc & " HEX ")\n", indent, "", hex(w, BIT_ULL(w->bits - 1)));
	assign(w, depth + 2, "(%s) ^ " HEX, shift,
	       hex(w, register_of(w, crcx_term(w->m, w->m->poly))));
	printf("%*s    else\n", indent, "");
	assign(w, depth + 2, "%s", shift);
	printf("%*s}\n", indent, "");
}

/* The end of the register that leaves first goes through the table. */
static void print_look_up(const struct writer *w, unsigned int size)
{
	const char *first = w->style == STYLE_SLICE8 ? "[0]" : "";

	if (size == w->bits)
		printf("        crc = %s_table%s[crc];\n", w->name, first);
	else if (w->m->refin)
		assign(w, 2, "(crc >> %u) ^ %s_table%s[crc & 0x%x]", size, w->name, first,
		       (1 << size) - 1);
	else
		assign(w, 2, "(crc << %u) ^ %s_table%s[crc >> %u]", size, w->name, first,
		       w->bits - size);
}

static void print_slices(const struct writer *w)
{
	puts("    for (; len >= 8; p += 8, len -= 8) {");
	printf(w->bits < 32 ? "        crc = (%s)(\n" : "        crc =\n", w->type);
	for (unsigned int i = 0; i < 8; i++) {
		unsigned int shift = w->m->refin ? 8 * i : w->bits - 8 - 8 * i;

		printf("            %s_table[%u][p[%u]", w->name, 7 - i, i);
		if (8 * i < w->bits && shift)
			printf(" ^ (uint8_t)(crc >> %u)", shift);
		else if (8 * i < w->bits)
			printf(w->bits > 8 ? " ^ (uint8_t)crc" : " ^ crc");
		puts(i < 7 ? "] ^" : w->bits < 32 ? "]);" : "];");
	}
	puts("    }");
}

static void print_update(const struct writer *w)
{
	puts("/* The register after len more bytes. */");
	printf("static inline %s %s_update(%s crc, const void *data, size_t len)\n{\n", w->type,
	       w->name, w->type);
	puts("    const uint8_t *p = (const uint8_t *)data;\n");
	if (w->style == STYLE_SLICE8)
		print_slices(w);
	puts("    while (len--) {");
	if (w->m->refin || w->bits == 8)
		assign(w, 2, "crc ^ *p++");
	else
		assign(w, 2, "crc ^ ((%s)*p++ << %u)", w->type, w->bits - 8);
	if (w->style == STYLE_BIT)
		print_shifts(w, 2, 8);
	else
		print_look_up(w, w->style == STYLE_NIBBLE ? 4 : 8);
	if (w->style == STYLE_NIBBLE)
		print_look_up(w, 4);
	puts("    }\n    return crc;\n}\n");
}

/* Turn around the order of @count parts of @size bits. */
static void print_reversal(const struct writer *w, unsigned int count, unsigned int size)
{
	printf("    %s rest = crc;\n\n    crc = 0;\n    for (int i = 0; i < %u; i++) {\n", w->type,
	       count);
	assign(w, 2, "(crc << %u) | (rest & 0x%x)", size, (1 << size) - 1);
	statement(w, 2, "rest =", "rest >> %u", size);
	puts("    }");
}

static void print_final(const struct writer *w)
{
	const struct crcx_model *m = w->m;

	puts("/* The CRC of all the bytes that went into the register. */");
	printf("static inline %s %s_final(%s crc)\n{\n", w->type, w->name, w->type);
	if (m->flush)
		print_shifts(w, 1, m->flush);
	if (!m->refin && m->width < w->bits)
		assign(w, 1, "crc >> %u", w->bits - m->width);
	if (m->refin != m->refout)
		print_reversal(w, m->width, 1);
	if (m->xorout.lo && m->byteswap)
		assign(w, 1, "crc ^ " HEX, hex(w, m->xorout.lo));
	if (m->byteswap)
		print_reversal(w, m->width / 8, 8);
	if (m->xorout.lo && !m->byteswap)
		statement(w, 1, "return", "crc ^ " HEX, hex(w, m->xorout.lo));
	else
		puts("    return crc;");
	puts("}\n");
}

static void print_heading(const struct writer *w)
{
	unsigned int size = styles[w->style].tables * styles[w->style].entries * w->bits / 8;

	heading_open(w->m, styles[w->style].how);
	if (size)
		printf(" * The table takes %u bytes in each file that uses it.\n", size);
	else
		puts(" * There is no table: 0 bytes.");
	printf(" *\n *     %s crc = %s_init();\n", w->type, w->name);
	printf(" *     crc = %s_update(crc, data, len);    as often as there is data\n", w->name);
	printf(" *     crc = %s_final(crc);\n", w->name);
	heading_close();
}

void generate_c(const struct crcx_model *m, const struct request *request)
{
	struct writer w = { m, request->name, request->style, 8 };
	char *guard = xasprintf("%s_H", w.name);

	while (w.bits < m->width)
		w.bits *= 2;
	snprintf(w.type, sizeof(w.type), "uint%u_t", w.bits);
	for (char *p = guard; *p; p++)
		*p = toupper((u8)*p);

	print_heading(&w);
	printf("#ifndef %s\n#define %s\n\n#include <stddef.h>\n#include <stdint.h>\n\n", guard,
	       guard);
	if (w.style != STYLE_BIT)
		print_tables(&w);
	puts("/* The register before the first byte. */");
	printf("static inline %s %s_init(void)\n{\n    return " HEX ";\n}\n\n", w.type, w.name,
	       hex(&w, register_of(&w, crcx_term(m, m->init))));
	print_update(&w);
	print_final(&w);
	puts("/* Nonzero if this code gives the check value, as it was compiled. */");
	printf("static inline int %s_self_test(void)\n{\n", w.name);
	printf("    return %s_final(%s_update(%s_init(), \"123456789\", 9)) == " HEX
	       ";\n}\n\n#endif\n",
	       w.name, w.name, w.name, hex(&w, crcx_check_value(m).lo));
	free(guard);
}
