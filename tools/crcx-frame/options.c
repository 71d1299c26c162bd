// SPDX-License-Identifier: GPL-2.0
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/digits.h"
#include "common/report.h"
#include "common/words.h"
#include "generator.h"
#include "options.h"
#include "version.h"

static const char help[] =
"Usage: crcx-frame COMMAND [MODEL] [MESSAGE] [OPTION]...\n"
"\n"
"  identify  find the check of captured frames, wherever it is  [--width N] [--json]\n"
"  verify    say whether frames are good    [LAYOUT] [--repair]\n"
"  encode    put the CRC into a message     [LAYOUT]\n"
"  forge     give a message the CRC --target VALUE    [--at PLACE]\n"
"  divide    show the long division         [--register] [--frame]\n"
"  analyze   show which errors are caught   [--length DATA-BITS]\n"
"  choose    rank polynomials               --width N --length DATA-BITS\n"
"  generate  print C [--style bit|nibble|byte|slice8], or --lang verilog\n"
"            [--data-width N]; each with [--name NAME]\n"
"\n"
"MODEL    -a NAME, --model 'width=16 poly=0x1021 ...', --check sum8, or for plain\n"
"         division --poly G, with its top term: 10011, 0x13 or x^4+x+1\n"
"MESSAGE  --hex PASTED-BYTES, --string TEXT, --bits 1011, --decimal '3 63', a FILE,\n"
"         or standard input; --input binary|hex|bits|decimal says what a file holds\n"
"LAYOUT   --cover FROM:TO, --at PLACE (-2 is from the end), --field-as BYTE,\n"
"         --byte-order big|little, --pad, --ascii (text with the CRC in hex digits)\n"
"\n"
"Examples:\n"
"  crcx-frame identify capture.txt\n"
"  crcx-frame verify -a modbus --hex '01 03 00 00 00 0a c5 cd'\n"
"  crcx-frame encode -a kermit --cover 1:-3 --at -3 --hex 'f0 05 00 02 01 00 f3'\n"
"  crcx-frame generate -a crc32 --style nibble --name crc32 >crc32.h\n"
"\n"
"The exit status is 0, or 1 for a bad frame or no match, or 2 for bad input.\n"
"See crcx-frame(1).\n";

static const struct option long_options[] = {
	{ "algorithm", 1, NULL, 'a' }, { "model", 1, NULL, 'm' }, { "poly", 1, NULL, 'p' },
	{ "check", 1, NULL, 'k' }, { "hex", 1, NULL, 'x' }, { "string", 1, NULL, 's' },
	{ "bits", 1, NULL, 'b' }, { "decimal", 1, NULL, 'd' }, { "input", 1, NULL, 'i' },
	{ "ascii", 0, NULL, 'A' }, { "cover", 1, NULL, 'c' }, { "at", 1, NULL, '@' },
	{ "field-as", 1, NULL, 'F' }, { "byte-order", 1, NULL, 'o' }, { "pad", 0, NULL, 'P' },
	{ "repair", 0, NULL, 'R' }, { "json", 0, NULL, 'j' }, { "register", 0, NULL, 'r' },
	{ "frame", 0, NULL, 'f' }, { "width", 1, NULL, 'w' }, { "length", 1, NULL, 'l' },
	{ "target", 1, NULL, 't' }, { "style", 1, NULL, 'S' }, { "name", 1, NULL, 'n' },
	{ "lang", 1, NULL, 'L' }, { "data-width", 1, NULL, 'D' }, { "help", 0, NULL, 'h' },
	{ "version", 0, NULL, 'V' }, { }
};

#define MODEL	"amp"
#define MESSAGE	"xsbd"
#define LAYOUT	"kiAc@FoP"

static const struct rule {
	const char *name;
	const char *codes, *needed;	/* the options that it takes, and that it must have */
	unsigned int inputs;		/* how many messages and files */
} rules[] = {
	[ENCODE] = { "encode", MODEL MESSAGE LAYOUT, "", 1 },
	[VERIFY] = { "verify", MODEL MESSAGE LAYOUT "R", "", 1 },
	[DIVIDE] = { "divide", MODEL MESSAGE "rf", "", 1 },
	[IDENTIFY] = { "identify", MESSAGE "iAwj", "", ~0U },
	[ANALYZE] = { "analyze", MODEL "l", "", 0 },
	[GENERATE] = { "generate", MODEL "SnLD", "", 0 },
	[FORGE] = { "forge", MODEL MESSAGE "t@", "t", 1 },
	[CHOOSE] = { "choose", "wl", "wl", 0 },
};

/* The last value of each option that is given, or "" if it takes none */
static const char *given[128];
static unsigned int message_options;

static void take_generator(struct crcx_model *m, const char *value)
{
	char *hint;

	refuse_option("--poly", generator_parse(m, value));
	hint = generator_hint(m, value);
	if (hint)
		report("hint: %s", hint);
	free(hint);
}

static void take_model(struct framing *f, int code, const char *value)
{
	u32 constant;

	if (f->model.width || (code == 'a' && strchr(value, ',')))
		usage_error("more than one model: give one of -a, --model, --poly and --check");
	if (code == 'a') {
		f->model = spec_from_name_option(value).model;
	} else if (code == 'm') {
		f->model = spec_from_model_option(value).model;
	} else if (code == 'p') {
		take_generator(&f->model, value);
	} else {
		refuse_option("--check", checksum_parse(&f->sum, &constant, value));
		f->model = (struct crcx_model){ .width = f->sum->width, .xorout.lo = constant };
	}
}

static void take_message(struct options *opt, int code, const char *value)
{
	struct paste paste = { };
	struct message message;

	message_options++;
	if (code == 'x')
		refuse_option("--hex", paste_text(&paste, value, PASTE_HEX));
	for (size_t i = 0; i < paste.count; i++)
		append(opt->messages, opt->message_count, paste.frames[i].message);
	free(paste.frames);
	if (paste.count)
		return;
	if (code == 'b')
		refuse_option("--bits", message_from_bits(&message, value));
	else if (code == 'd')
		refuse_option("--decimal", message_from_decimal(&message, value));
	else
		message_from_string(&message, code == 's' ? value : "");
	append(opt->messages, opt->message_count, message);
}

static u64 number_of(const char *option, const char *value, u64 most)
{
	u64 number = 0;

	if (value && (!crcx_parse_decimal(value, &number) || !number || number > most))
		usage_error("%s: \"%s\" is not a number of bits from 1 to %llu", option, value,
			    most);
	return number;
}

static void take_option(struct options *opt, int code, char **argv)
{
	if (code == ':' || code == '?')
		option_error(code, argv);
	if (code == 'h' || code == 'V') {
		fputs(code == 'h' ? help : "crcx-frame " CRCX_VERSION "\n", stdout);
		exit(finish_stdout(EXIT_SUCCESS));
	}
	if (strchr(MODEL "k", code))
		take_model(&opt->framing, code, optarg);
	if (strchr(MESSAGE, code))
		take_message(opt, code, optarg);
	given[code] = optarg ?: "";
}

static enum command find_command(const char *name)
{
	for (size_t i = 0; name && i < ARRAY_SIZE(rules); i++)
		if (!strcmp(name, rules[i].name) || (i == ANALYZE && !strcmp(name, "analyse")))
			return i;
	usage_error("%s%sthe command must be identify, verify, encode, forge, divide, analyze, choose or generate",
		    name ?: "", name ? ": " : "");
}

static void check_command(const struct options *opt, unsigned int operands)
{
	const struct rule *rule = &rules[opt->command];

	for (const struct option *o = long_options; o->name; o++) {
		if (given[o->val] && !strchr(rule->codes, o->val))
			usage_error("--%s: not an option of %s", o->name, rule->name);
		if (!given[o->val] && strchr(rule->needed, o->val))
			usage_error("%s: needs --%s", rule->name, o->name);
	}
	if (message_options + operands > rule->inputs)
		usage_error("%s: takes %s", rule->name, rule->inputs ?
			    "one message: --hex, --string, --bits or a file" : "no file");
	if (opt->message_count > rule->inputs && opt->command != VERIFY)
		usage_error("--hex: the text holds %zu frames, and %s takes one",
			    opt->message_count, rule->name);
	if (strchr(rule->codes, 'a') && !opt->framing.model.width)
		usage_error("%s: needs a model: -a NAME, --model or --poly", rule->name);
}

static void take_layout(struct options *opt)
{
	struct layout *layout = &opt->framing.layout;
	struct crcx_u128 fill = { };

	opt->placed = given['@'];
	layout->custom = given['c'] || given['@'] || given['F'];
	layout->filled = given['F'];
	layout->ascii = given['A'];
	refuse_option("--cover", cover_parse(layout, given['c'] ?: ":"));
	if (given['@'])
		refuse_option("--at", place_parse(&layout->at, given['@']));
	if (given['F'] && !parse_hex_value(given['F'], 8, &fill))
		usage_error("--field-as: \"%s\" is not a byte in hex, such as 00", given['F']);
	layout->fill = fill.lo;
}

static void take_input(struct options *opt)
{
	static const enum paste_form forms[] = { PASTE_ANY, PASTE_HEX, PASTE_BITS, PASTE_DECIMAL };
	int input = given['i'] ? word_option("--input", given['i'], "binary,hex,bits,decimal") : -1;

	opt->binary = !input;
	opt->form = forms[MAX(input, 0)];
	if (given['A'] && input < 0)
		opt->form = PASTE_ASCII;
	if (opt->binary && opt->command == IDENTIFY)
		usage_error("--input binary: nothing says where such frames end (try: xxd on each)");
}

static void take_request(struct request *request)
{
	request->name = given['n'] ?: "crc";
	request->verilog = word_option("--lang", given['L'] ?: "c", "c,verilog");
	request->style = word_option("--style", given['S'] ?: "byte", "bit,nibble,byte,slice8");
	request->data_width = number_of("--data-width", given['D'] ?: "8", WIDEST_DATA);
	if (request->data_width > 1 && request->data_width % 8)
		usage_error("--data-width: %u is neither 1 nor a multiple of 8",
			    request->data_width);
	if (given[request->verilog ? 'S' : 'D'])
		usage_error("%s", request->verilog ? "--style: only for C" :
						     "--data-width: only with --lang verilog");
}

struct framing framing_for(const struct options *opt, bool bits)
{
	struct framing f = opt->framing;

	if (f.model.width % 8 && !bits && !opt->pad && !f.layout.ascii)
		usage_error("a CRC of %u bits does not fill whole bytes (try: --bits, or --pad %s)",
			    f.model.width, "to put zeros above it");
	if (bits && opt->pad)
		usage_error("--pad: a frame of bits needs no padding");
	if (bits && (f.sum || f.layout.ascii))
		usage_error("%s: only for frames of bytes", f.sum ? "--check" : "--ascii");
	if (opt->byte_order && f.model.width % 8 && bits)
		usage_error("--byte-order: a CRC of %u bits is not sent as bytes", f.model.width);
	if (opt->byte_order)
		f.swapped = is_little_option(opt->byte_order) != low_byte_first(&f);
	if (!opt->placed)
		f.layout.at = FROM_END(field_units(&f, bits));
	/*
	 * A trailer follows a field that is placed from the end. Else the field is amid its data.
	 */
	if (!given['c'] && !f.layout.filled && f.layout.at.from_end)
		f.layout.to = f.layout.at;
	return f;
}

void options_parse(struct options *opt, int argc, char **argv)
{
	int code;

	while ((code = getopt_long(argc, argv, ":a:hV", long_options, NULL)) != -1)
		take_option(opt, code, argv);
	opt->command = find_command(argv[optind++]);
	opt->operands = argv + optind;
	check_command(opt, argc - optind);

	opt->byte_order = given['o'];
	opt->textbook = given['p'];
	opt->pad = given['P'];
	opt->repair = given['R'];
	opt->json = given['j'];
	opt->show_register = given['r'];
	opt->whole_frame = given['f'];
	opt->width = number_of("--width", given['w'], CRCX_MAX_WIDTH);
	opt->length = number_of("--length", given['l'], INT64_MAX);
	if (given['t'] && !parse_hex_value(given['t'], opt->framing.model.width, &opt->target))
		usage_error("--target: \"%s\" is not a hex number of up to %u bits", given['t'],
			    opt->framing.model.width);
	take_layout(opt);
	take_input(opt);
	take_request(&opt->request);
}
