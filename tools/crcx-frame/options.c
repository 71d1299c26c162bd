// SPDX-License-Identifier: GPL-2.0
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/report.h"
#include "common/text.h"
#include "generator.h"
#include "common/models.h"
#include "options.h"
#include "version.h"

static const char help[] =
"Usage: crcx-frame COMMAND [MODEL] [MESSAGE] [OPTION]...\n"
"\n"
"  encode    append the CRC to a message    [--byte-order big|little] [--pad]\n"
"  verify    say whether a frame is good    [--byte-order big|little] [--pad]\n"
"  divide    show the long division         [--register] [--frame]\n"
"  identify  name the CRC of frames in hex, or in the lines of a file  [--width N]\n"
"  analyze   show which errors are caught   [--length DATA-BITS]\n"
"\n"
"MODEL    -a NAME, --model 'width=16 poly=0x1021 ...', or for plain division\n"
"         --poly G, with its top term: 10011, 0x13 or x^4+x+1\n"
"MESSAGE  --hex '03 3f', --string TEXT, --bits 1011, a FILE, or standard input\n"
"\n"
"Examples:\n"
"  crcx-frame encode -a x25 --string T\n"
"  crcx-frame verify -a modbus --hex '01 03 00 00 00 0a c5 cd'\n"
"  crcx-frame divide --poly x^4+x+1 --bits 1101011011\n"
"  crcx-frame identify 033f5bec 54d9e4\n"
"  crcx-frame analyze -a crc32 --length 12000\n"
"\n"
"The exit status is 0, or 1 for a bad frame or no match, or 2 for bad input.\n"
"See crcx-frame(1).\n";

static const struct option long_options[] = {
	{ "algorithm", 1, NULL, 'a' }, { "model", 1, NULL, 'm' }, { "poly", 1, NULL, 'p' },
	{ "hex", 1, NULL, 'x' }, { "string", 1, NULL, 's' }, { "bits", 1, NULL, 'b' },
	{ "byte-order", 1, NULL, 'o' }, { "pad", 0, NULL, 'P' }, { "register", 0, NULL, 'r' },
	{ "frame", 0, NULL, 'f' }, { "width", 1, NULL, 'w' }, { "length", 1, NULL, 'l' },
	{ "help", 0, NULL, 'h' }, { "version", 0, NULL, 'V' }, { }
};

static const struct command {
	const char *name;
	int (*run)(const struct options *opt);
	const char *codes;		/* the options that it takes */
	unsigned int inputs;		/* how many messages and files */
} commands[] = {
	{ "encode", run_encode, "ampxsboP", 1 },
	{ "verify", run_verify, "ampxsboP", 1 },
	{ "divide", run_divide, "ampxsbrf", 1 },
	{ "identify", run_identify, "xbw", ~0U },
	{ "analyze", run_analyze, "ampl", 0 },
	{ "analyse", run_analyze, "ampl", 0 },
};

static bool given[128];
static const char *byte_order;

static void take_model(struct options *opt, int code, const char *value)
{
	struct spec spec = { };

	if (opt->framing.model.width || (code == 'a' && strchr(value, ',')))
		usage_error("more than one model: give one of -a, --model and --poly");
	if (code == 'a')
		spec = spec_from_name_option(value);
	else if (code == 'm')
		spec = spec_from_model_option(value);
	else
		refuse_option("--poly", generator_parse(&spec.model, value));
	opt->framing.model = spec.model;
}

static void take_message(struct options *opt, int code, const char *value)
{
	struct message *message;

	opt->messages = xreallocarray(opt->messages, opt->message_count + 1, sizeof(*message));
	message = &opt->messages[opt->message_count++];
	if (code == 'x')
		refuse_option("--hex", message_from_hex(message, value));
	else if (code == 'b')
		refuse_option("--bits", message_from_bits(message, value));
	else
		message_from_string(message, value);
}

static u64 take_number(const char *option, const char *value, u64 most)
{
	u64 number;

	if (!crcx_parse_decimal(value, &number) || !number || number > most)
		usage_error("%s: \"%s\" is not a number of bits from 1 to %llu", option, value, most);
	return number;
}

static void take_option(struct options *opt, int code, char **argv)
{
	switch (code) {
	case 'a':
	case 'm':
	case 'p':
		take_model(opt, code, optarg);
		break;
	case 'x':
	case 's':
	case 'b':
		take_message(opt, code, optarg);
		break;
	case 'o':
		byte_order = optarg;
		break;
	case 'w':
		opt->width = take_number("--width", optarg, CRCX_MAX_WIDTH);
		break;
	case 'l':
		opt->length = take_number("--length", optarg, INT64_MAX);
		break;
	case 'h':
	case 'V':
		fputs(code == 'h' ? help : "crcx-frame " CRCX_VERSION "\n", stdout);
		exit(finish_stdout(EXIT_GOOD));
	case ':':
	case '?':
		option_error(code, argv);
	}
	given[code] = true;
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; name && i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];
	usage_error("%s%sthe command must be encode, verify, divide, identify or analyze %s",
		    name ?: "", name ? ": " : "", "(see: crcx-frame --help)");
}

static void check_framing(struct options *opt)
{
	bool bits = opt->message_count && opt->messages->bits, little;
	struct framing *f = &opt->framing;

	if (f->model.width % 8 && !bits && !opt->pad)
		usage_error("a CRC of %u bits does not fill whole bytes (try: --bits, or --pad %s)",
			    f->model.width, "to put zeros above it");
	if (bits && opt->pad)
		usage_error("--pad: a frame of bits needs no padding");
	if (!byte_order)
		return;
	little = crcx_name_in(byte_order, "little,le,little-endian,low,lsb");
	if (!little && !crcx_name_in(byte_order, "big,be,big-endian,high,msb"))
		usage_error("--byte-order: \"%s\" is neither big nor little", byte_order);
	if (f->model.width % 8 && bits)
		usage_error("--byte-order: a CRC of %u bits is not sent as bytes", f->model.width);
	f->swapped = little != low_byte_first(f);
}

void options_parse(struct options *opt, int argc, char **argv)
{
	const struct command *command;
	int code;

	while ((code = getopt_long(argc, argv, ":a:hV", long_options, NULL)) != -1)
		take_option(opt, code, argv);
	command = find_command(argv[optind++]);
	for (const struct option *o = long_options; o->name; o++)
		if (given[o->val] && !strchr(command->codes, o->val))
			usage_error("--%s: not an option of %s", o->name, command->name);

	opt->run = command->run;
	opt->operands = argv + optind;
	opt->textbook = given['p'];
	opt->pad = given['P'];
	opt->show_register = given['r'];
	opt->whole_frame = given['f'];
	if (opt->message_count + argc - optind > command->inputs)
		usage_error("%s: takes %s", command->name, command->inputs ?
			    "one message: --hex, --string, --bits or a file" : "no file");
	if (strchr(command->codes, 'a') && !opt->framing.model.width)
		usage_error("%s: needs a model: -a NAME, --model or --poly", command->name);
	if (strchr(command->codes, 'o'))
		check_framing(opt);
}
