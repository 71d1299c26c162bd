// SPDX-License-Identifier: GPL-2.0
#include <getopt.h>
#include <stdlib.h>

#include "common/digits.h"
#include "common/models.h"
#include "common/report.h"
#include "common/words.h"
#include "options.h"
#include "version.h"

static const char help[] =
"Usage: crcx-image sum|stamp|verify [OPTION]... FILE\n"
"The CRC of a firmware image in Intel HEX, S-records, ELF or raw binary.\n"
"\n"
"  -a NAME, --model 'width=16 poly=0x1021 ...'   the CRC (default: crc32)\n"
"  --range ADDRESS:LENGTH   what to sum, in the order given (default: all)\n"
"  --fill BYTE              what gaps hold, such as ff\n"
"  --word 2|4|8             take little-endian words high byte first, as STM32 does\n"
"  --at ADDRESS             where the CRC is stored    [--byte-order big|little]\n"
"  --inside skip|BYTE       how the stored CRC counts if a range takes it in\n"
"  -o OUT                   the copy that stamp writes; it may be FILE\n"
"  --base ADDRESS           of a raw binary            [--format ihex|srec|elf|raw]\n"
"\n"
"Examples:\n"
"  crcx-image sum -a crc32mpeg2 --word 4 --fill ff app.elf\n"
"  crcx-image stamp --range 0x8000000:0xfffc --fill ff --at 0x800fffc -o out.hex app.hex\n"
"\n"
"The exit status is 0, or 1 for a wrong CRC, or 2 for bad input. See crcx-image(1).\n";

static const struct option long_options[] = {
	{ "algorithm", 1, NULL, 'a' }, { "model", 1, NULL, 'm' }, { "range", 1, NULL, 'r' },
	{ "fill", 1, NULL, 'f' }, { "word", 1, NULL, 'w' }, { "at", 1, NULL, '@' },
	{ "byte-order", 1, NULL, 'B' }, { "inside", 1, NULL, 'i' }, { "output", 1, NULL, 'o' },
	{ "base", 1, NULL, 'b' }, { "format", 1, NULL, 'F' }, { "help", 0, NULL, 'h' },
	{ "version", 0, NULL, 'V' }, { }
};

static u64 address_option(const char *option, const char *value)
{
	u64 address;

	/* An address copied from a map file must not be read as decimal. */
	if (!parse_size(value, &address) || (value[0] == '0' && hex_digit(value[1]) >= 0))
		usage_error("%s: \"%s\" is not an address (example: 0x08000000)", option, value);
	return address;
}

static u8 byte_option(const char *option, const char *value)
{
	struct crcx_u128 byte;

	if (!parse_hex_value(value, 8, &byte))
		usage_error("%s: \"%s\" is not a byte in hex, such as ff", option, value);
	return byte.lo;
}

static void take_range(struct options *opt, const char *value)
{
	char *address = xstrndup(value, strcspn(value, ":"));
	struct range range;

	refuse_option("--range", range_parse(&range, value));
	address_option("--range", address);
	free(address);
	if (!range.length)
		usage_error("--range: \"%s\" is empty", value);
	append(opt->ranges, opt->range_count, range);
}

static void take_model(struct options *opt, int code, const char *value)
{
	if (opt->model.width || (code == 'a' && strchr(value, ',')))
		usage_error("more than one model: give -a or --model once");
	opt->model = (code == 'a' ? spec_from_name_option : spec_from_model_option)(value).model;
}

static void take_field(struct options *opt, const char *at, const char *order, const char *inside)
{
	const struct crcx_model *m = &opt->model;

	if (!at && (opt->command != SUM || order || inside))
		usage_error("--at must say where the CRC is stored");
	if (at)
		opt->field = (struct range){ address_option("--at", at), crcx_digest_size(m) };
	opt->little = order ? is_little_option(order) : opt->word > 1 || m->refout != m->byteswap;
	if (inside)
		opt->inside = strcmp(inside, "skip") ? REPLACED : SKIPPED;
	if (opt->inside == REPLACED)
		opt->stand_in = byte_option("--inside", inside);
}

static void take_operands(struct options *opt, char **operands, int count)
{
	if (!count)
		usage_error("the command must be sum, stamp or verify");
	opt->command = word_option("the command", operands[0], "sum,stamp,verify");
	if (count != 2)
		usage_error("%s: takes one file, or - for standard input", operands[0]);
	opt->path = operands[1];
	if (opt->command == STAMP && !opt->output)
		usage_error("stamp: needs -o OUT, which may be the input");
	if (opt->command == SUM && opt->output)
		usage_error("-o: not an option of sum");
}

void options_parse(struct options *opt, int argc, char **argv)
{
	static const struct format * const formats[] = {
		&ihex_format, &srec_format, &elf_format, &raw_format,
	};
	const char *given[128] = { };
	int code;

	while ((code = getopt_long(argc, argv, ":a:o:hV", long_options, NULL)) != -1) {
		if (code == ':' || code == '?')
			option_error(code, argv);
		if (code == 'h' || code == 'V') {
			fputs(code == 'h' ? help : "crcx-image " CRCX_VERSION "\n", stdout);
			exit(finish_stdout(EXIT_SUCCESS));
		}
		if (code == 'a' || code == 'm')
			take_model(opt, code, optarg);
		if (code == 'r')
			take_range(opt, optarg);
		given[code] = optarg;
	}
	opt->output = given['o'];
	take_operands(opt, argv + optind, argc - optind);
	if (!opt->model.width)
		take_model(opt, 'a', "crc32");
	if (given['F'])
		opt->format = formats[word_option("--format", given['F'], "ihex,srec,elf,raw")];
	opt->word = 1 << word_option("--word", given['w'] ?: "1", "1,2,4,8");
	opt->based = given['b'];
	opt->base = address_option("--base", given['b'] ?: "0");
	opt->filled = given['f'];
	opt->fill = byte_option("--fill", given['f'] ?: "0");
	take_field(opt, given['@'], given['B'], given['i']);
}
