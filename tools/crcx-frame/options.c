// SPDX-License-Identifier: GPL-2.0
/* Reading the command line, and refusing options that do not go together. */
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/digits.h"
#include "common/report.h"
#include "common/words.h"
#include "core/version.h"
#include "polynomial-option.h"
#include "options.h"

static const char help[] =
"Usage: crcx-frame COMMAND [MODEL] [MESSAGE] [OPTION]...\n"
"\n"
"  identify  find the check of captured frames, wherever it is  [--width N]\n"
"            and any MODEL or LAYOUT that is known already      [--json [--list N]]\n"
"  read      print the frames that identify finds, as plain hex [--json]\n"
"  verify    say whether frames are good    [LAYOUT] [--repair]\n"
"  encode    put the CRC into a message     [LAYOUT]\n"
"  forge     give a message the CRC --target VALUE    [--at PLACE]\n"
"  divide    show the long division         [--register] [--frame] [--json]\n"
"  analyze   show which errors are caught   [--length DATA-BITS] [--json]\n"
"  choose    rank polynomials               --width N --length DATA-BITS\n"
"  generate  print code                     [--lang LANGUAGE] [--name NAME]\n"
"            c              [--style bit|nibble|byte|slice8] [--progmem]\n"
"            python         [--style bit|nibble|byte]\n"
"            verilog, vhdl  [--data-width N] [--byte-enables]\n"
"\n"
"MODEL    -a NAME, --model 'width=16 poly=0x1021 ...', --check sum8, or for plain\n"
"         division --poly G, with its top term: 10011, 0x13 or x^4+x+1\n"
"MESSAGE  --hex PASTED-BYTES, --string TEXT, --bits 1011, --decimal '3 63', a FILE,\n"
"         or standard input; --input binary|hex|bits|decimal says what a file holds.\n"
"         Logs, pcap and pcapng are read too; --id HEX picks one CAN ID, and\n"
"         --reading NAME reads a text as identify has, skipping lines with no frame\n"
"LAYOUT   --cover FROM:TO, --at PLACE (-2 is from the end), --field-as BYTE,\n"
"         --byte-order big|little, --pad, --ascii (text with the CRC in hex digits),\n"
"         --stuffing hdlc|ppp|slip|cobs|..., --block [FIRST,]SIZE, --word 2|4|8,\n"
"         --prefix HEX, --suffix HEX (checked but not sent), --shift N, --spare HEX\n"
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
	{ "stuffing", 1, NULL, 'u' }, { "block", 1, NULL, 'B' }, { "word", 1, NULL, 'W' },
	{ "prefix", 1, NULL, '<' }, { "suffix", 1, NULL, '>' }, { "shift", 1, NULL, 'H' },
	{ "progmem", 0, NULL, 'G' }, { "byte-enables", 0, NULL, 'K' },
	{ "spare", 1, NULL, 'E' }, { "id", 1, NULL, 'I' }, { "reading", 1, NULL, 'g' },
	{ "list", 1, NULL, 'N' }, { "version", 0, NULL, 'V' }, { }
};

#define MODEL	"amp"
#define MESSAGE	"xsbd"
#define LAYOUT	"kiAc@FoPuBW<>HEI"

static const struct command_rule {
	const char *name;
	const char *codes, *needed;	/* the options that it takes, and that it must have */
	unsigned int inputs;		/* how many messages and files */
} rules[] = {
	[ENCODE] = { "encode", MODEL MESSAGE LAYOUT, "", 1 },
	[VERIFY] = { "verify", MODEL MESSAGE LAYOUT "Rg", "", ~0U },
	[DIVIDE] = { "divide", MODEL MESSAGE "rfj", "", 1 },
	[IDENTIFY] = { "identify", MODEL MESSAGE LAYOUT "wjgN", "", ~0U },
	[ANALYZE] = { "analyze", MODEL "lj", "", 0 },
	[GENERATE] = { "generate", MODEL "SnLDGK", "", 0 },
	[FORGE] = { "forge", MODEL MESSAGE "t@i", "t", 1 },
	[CHOOSE] = { "choose", "wl", "wl", 0 },
	[READ] = { "read", MODEL MESSAGE LAYOUT "wjg", "", ~0U },
};

/* The last value of each option that is given, or "" if it takes none */
static const char *given[128];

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
	if (f->model.width || (code == 'a' && strchr(value, ',')))
		usage_error("more than one model: give one of -a, --model, --poly and --check");
	if (code == 'a')
		f->model = spec_from_name_option(value).model;
	else if (code == 'm')
		f->model = spec_from_model_option(value).model;
	else if (code == 'p')
		take_generator(&f->model, value);
	else
		refuse_option("--check", checksum_parse(&f->sum, &f->model, value));
}

static void take_message(struct options *opt, int code, const char *value)
{
	struct message_option message = { };
	char *numbers = xstrdup(value);

	make_spaces_plain(numbers);
	if (code == 'x')
		message.hex = value;
	else if (code == 'b')
		refuse_option("--bits", message_from_bits(&message.frame, numbers));
	else if (code == 'd')
		refuse_option("--decimal", message_from_decimal(&message.frame, numbers));
	else
		message_from_string(&message.frame, value);
	append(opt->messages, opt->message_count, message);
	free(numbers);
}

/* Add the frames of @message to opt->given. A --hex without any gives one empty frame. */
static void read_message(struct options *opt, const struct message_option *message)
{
	struct message frame = message->frame;
	struct paste paste = { };

	if (message->hex)
		refuse_option("--hex", paste_text(&paste, message->hex, PASTE_HEX));
	if (message->hex && !paste.count)
		message_from_string(&frame, "");
	if (!paste.count)
		capture_add(&opt->given, (struct captured){ frame });
	take_pasted(&paste, capture_add, &opt->given);
	paste_free(&paste);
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
	usage_error("%s%sthe command must be identify, read, verify, encode, forge, divide, analyze, choose or generate",
		    name ?: "", name ? ": " : "");
}

const char *command_name(const struct options *opt)
{
	return rules[opt->command].name;
}

/* Does the command look for the check, and for the reading under which one fits? */
static bool searches(const struct options *opt)
{
	return opt->command == IDENTIFY || opt->command == READ;
}

static void check_command(const struct options *opt, unsigned int operands)
{
	const struct command_rule *rule = &rules[opt->command];

	for (const struct option *o = long_options; o->name; o++) {
		if (given[o->val] && !strchr(rule->codes, o->val))
			usage_error("--%s: not an option of %s", o->name, rule->name);
		if (!given[o->val] && strchr(rule->needed, o->val))
			usage_error("%s: needs --%s", rule->name, o->name);
	}
	if (opt->message_count + operands > rule->inputs ||
	    (opt->command == VERIFY && opt->message_count && opt->message_count + operands > 1))
		usage_error("%s: takes %s", rule->name, rule->inputs ?
			    "one message: --hex, --string, --bits or a file" : "no file");
	if (opt->given.count > rule->inputs)
		usage_error("--hex: the text holds %zu frames, and %s takes one",
			    opt->given.count, rule->name);
	if (strchr(rule->codes, 'a') && !opt->framing.model.width && !searches(opt))
		usage_error("%s: needs a model: -a NAME, --model or --poly", rule->name);
}

static u64 hex_of(const char *option, const char *value, unsigned int bits, const char *wanted)
{
	struct crcx_u128 number = { };

	if (value && !parse_hex_value(value, bits, &number))
		usage_error("%s: \"%s\" is not %s", option, value, wanted);
	return number.lo;
}

/* The options for a check that is not simply over the bytes as they are sent */
static void take_variants(struct options *opt)
{
	struct layout *layout = &opt->framing.layout;
	unsigned int width = opt->framing.model.width;

	if (given['u'])
		refuse_option("--stuffing", stuffing_parse(&opt->framing.stuffing, given['u']));
	if (given['B'])
		refuse_option("--block", block_parse(layout, given['B']));
	if (given['B'] && (given['@'] || given['F'] || !layout->to.from_end ||
			   layout->from.from_end || shares_its_byte(&opt->framing)))
		usage_error("--block: each check follows its block, and --cover can only leave out a header and a trailer");
	if (given['<'])
		refuse_option("--prefix", hidden_parse(&layout->prefix, given['<']));
	if (given['>'])
		refuse_option("--suffix", hidden_parse(&layout->suffix, given['>']));
	if (given['W'])
		layout->word = 1 << word_option("--word", given['W'], "1,2,4,8") & ~1;
	if (given['W'] && given['B'])
		usage_error("--word: cannot be used with --block");
	if (!given['H'] && !given['E'])
		return;
	if (width % 8 == 0 || width > 64 || opt->framing.sum)
		usage_error("--%s: only for a CRC that does not fill whole bytes, of up to 64 bits",
			    given['H'] ? "shift" : "spare");
	if (given['H'] && strcmp(given['H'], "0"))
		layout->shift = number_of("--shift", given['H'], -width % 8);
	layout->spare = hex_of("--spare", given['E'], roundup(width, 8), "hex that fits the field");
	if (layout->spare >> layout->shift & (BIT_ULL(width) - 1))
		usage_error("--spare: 0x%llx has bits where the CRC is", layout->spare);
	opt->pad = true;
}

static void take_layout(struct options *opt)
{
	struct layout *layout = &opt->framing.layout;

	opt->placed = given['@'];
	layout->custom = given['c'] || given['@'] || given['F'] || given['B'];
	opt->covered = given['c'];
	layout->filled = given['F'];
	layout->ascii = given['A'];
	refuse_option("--cover", cover_parse(layout, given['c'] ?: ":"));
	if (given['@'])
		refuse_option("--at", place_parse(&layout->at, given['@']));
	layout->fill = hex_of("--field-as", given['F'], 8, "a byte in hex, such as 00");
	if (given['I'])
		opt->id = hex_of("--id", given['I'], 29, "a CAN ID in hex") | HAS_ID;
	take_variants(opt);
}

static void take_input(struct options *opt)
{
	static const enum paste_form forms[] = { PASTE_ANY, PASTE_HEX, PASTE_BITS, PASTE_DECIMAL };
	int input = given['i'] ? word_option("--input", given['i'], "binary,hex,bits,decimal") : -1;

	opt->binary = !input;
	opt->form = forms[MAX(input, 0)];
	if (given['A'] && input < 0)
		opt->form = PASTE_ASCII;
	opt->has_reading = given['g'];
	if (opt->has_reading)
		refuse_option("--reading", reading_parse(&opt->reading, given['g']));
	if (opt->has_reading && opt->binary)
		usage_error("--reading: only for text, and not with --input binary");
}

/* Refuse @option if it @is_given, and the language lacks its TAKES_ @bit. */
static void check_language(const struct options *opt, const char *option, bool is_given,
			   unsigned int bit)
{
	if (is_given && !(opt->language->options & bit))
		usage_error("%s: not for --lang %s, but only for: %s", option, opt->language->name,
			    languages_for(bit, 0));
}

static void take_request(struct options *opt)
{
	struct request *request = &opt->request;

	opt->language = language_option(given['L'] ?: "c");
	request->name = given['n'] ?: "crc";
	request->style = word_option("--style", given['S'] ?: "byte", "bit,nibble,byte,slice8");
	request->data_width = number_of("--data-width", given['D'] ?: "8", WIDEST_DATA);
	request->progmem = given['G'];
	request->byte_enables = given['K'];
	check_language(opt, "--style", given['S'], TAKES_STYLE);
	check_language(opt, "--style slice8", request->style == STYLE_SLICE8, TAKES_SLICE8);
	check_language(opt, "--progmem", request->progmem, TAKES_PROGMEM);
	check_language(opt, "--data-width", given['D'], TAKES_DATA_WIDTH);
	check_language(opt, "--byte-enables", request->byte_enables, TAKES_BYTE_ENABLES);
	if (request->data_width > 1 && request->data_width % 8)
		usage_error("--data-width: %u is neither 1 nor a multiple of 8",
			    request->data_width);
	if (request->byte_enables && request->data_width < 16)
		usage_error("--byte-enables: only with a --data-width of 16 or more");
}

/* Why @f is not for frames of bits, or of bytes, to be freed; or NULL */
static char *wrong_units(const struct framing *f, bool bits)
{
	const struct layout *layout = &f->layout;

	if (bits && (f->sum || layout->ascii))
		return xasprintf("%s: only for frames of bytes", f->sum ? "--check" : "--ascii");
	if (bits && (layout->word || layout->prefix.len || layout->suffix.len))
		return xstrdup("--word, --prefix and --suffix are only for frames of bytes");
	if (f->stuffing && f->stuffing->bits != bits)
		return xasprintf("--stuffing %s: only for frames of %s", f->stuffing->name,
				 bits ? "bytes" : "bits");
	return NULL;
}

static void refuse_other_units(const struct framing *f, bool bits)
{
	char *error = wrong_units(f, bits);

	if (error)
		usage_error("%s", error);
}

bool suits_units(const struct options *opt, bool bits)
{
	char *error = wrong_units(&opt->framing, bits);
	bool suits = !error;

	free(error);
	return suits;
}

struct knowledge knowledge_for(const struct options *opt, bool bits)
{
	unsigned int width = opt->framing.model.width;

	refuse_other_units(&opt->framing, bits);
	if (width && opt->width && width != opt->width)
		usage_error("--width: the model has %u bits", width);
	return (struct knowledge){
		.framing = opt->framing,
		.width = width ?: opt->width,
		.model = width && !opt->textbook,
		.polynomial = opt->textbook,
		.cover = opt->covered,
		.at = opt->placed,
		.byte_order = opt->byte_order,
		.little = opt->byte_order && is_little_option(opt->byte_order),
	};
}

struct framing framing_for(const struct options *opt, bool bits)
{
	struct framing f = opt->framing;

	if (f.model.width % 8 && !bits && !opt->pad && !f.layout.ascii && !f.sum)
		usage_error("a CRC of %u bits does not fill whole bytes (try: --bits, or --pad %s)",
			    f.model.width, "to put zeros above it");
	if (bits && opt->pad)
		usage_error("--pad: a frame of bits needs no padding");
	refuse_other_units(&f, bits);
	if (opt->byte_order && f.model.width % 8 && bits)
		usage_error("--byte-order: a CRC of %u bits is not sent as bytes", f.model.width);
	if (opt->byte_order)
		f.swapped = is_little_option(opt->byte_order) != low_byte_first(&f);
	if (!opt->placed)
		f.layout.at = FROM_END(field_units(&f, bits));
	/* A trailer follows a field that is placed from the end. Any other is amid its data. */
	if (!opt->covered && !f.layout.block && !f.layout.filled && f.layout.at.from_end)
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
	if (!searches(opt) && !given['g'])
		for (size_t i = 0; i < opt->message_count; i++)
			read_message(opt, &opt->messages[i]);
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
	if (given['N'] && (!crcx_parse_decimal(given['N'], &opt->listed) || !opt->listed))
		usage_error("--list: \"%s\" is not a number of frames from 1 on", given['N']);
	if (given['N'] && !opt->json)
		usage_error("--list: only with --json (try: crcx-frame read)");
	if (given['t'] && !parse_hex_value(given['t'], opt->framing.model.width, &opt->target))
		usage_error("--target: \"%s\" is not a hex number of up to %u bits", given['t'],
			    opt->framing.model.width);
	take_layout(opt);
	take_input(opt);
	take_request(opt);
}
