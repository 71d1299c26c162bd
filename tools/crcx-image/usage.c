// SPDX-License-Identifier: GPL-2.0
/* The tables of commands and options, with their help. common/cli/cli.h explains a row. */
#include "usage.h"

enum { CRC, COVER, FIELD, INPUT, COPY, INFORMATION };

static const char * const groups[] = {
	[CRC] = "The CRC",
	[COVER] = "What the CRC covers",
	[FIELD] = "The stored CRC",
	[INPUT] = "The image",
	[COPY] = "The copy that stamp writes (verify accepts the same options)",
	[INFORMATION] = "Information",
};

#define ALL		CLI_EVERY_COMMAND
#define NOT_SUM		(BIT(STAMP) | BIT(VERIFY))

static const struct cli_option options[OPTION_COUNT] = {
	[CLI_HELP] = { "help", 'h', NULL, INFORMATION, ALL, "print this help" },
	[CLI_VERSION] = { "version", 'V', NULL, INFORMATION, ALL, "print the version",
		.shortest = "v" },
	[OPT_ALGORITHM] = { "algorithm", 'a', "NAME", CRC, ALL,
		"a name from crcx-af --list (default: crc32)", .offer = CLI_CRC_NAME },
	[OPT_MODEL] = { "model", 0, "PARAMETERS", CRC, ALL,
		"any CRC, as in 'width=16 poly=0x1021 init=0xffff'" },
	[OPT_RANGE] = { "range", 0, "RANGE", COVER, ALL,
		"ADDRESS:LENGTH or FIRST-LAST (default: all the data)" },
	[OPT_FILL] = { "fill", 0, "BYTES", COVER, ALL,
		"what gaps hold, in hex, such as ff or ff3f", "ff,00" },
	[OPT_WORD] = { "word", 0, "SIZE", COVER, ALL,
		"sum words high byte first, as STM32 does:", "2,4,8" },
	[OPT_BLOCK] = { "block", 0, "SIZE", COVER, ALL,
		"make a table of CRCs, one for each block" },
	[OPT_AT] = { "at", 0, "ADDRESS", FIELD, ALL,
		"where the CRC is; \"end\" is just after the data", "end" },
	[OPT_BYTE_ORDER] = { "byte-order", 0, "ORDER", FIELD, ALL,
		"how the CRC is stored:", "big,little" },
	[OPT_INSIDE] = { "inside", 0, "skip|BYTE", FIELD, ALL,
		"how the CRC's own bytes count inside a range", "skip,ff,00" },
	[OPT_FORMAT] = { "format", 0, "NAME", INPUT, ALL,
		"read the file as:", "ihex,srec,elf,raw,titxt,uf2" },
	[OPT_BASE] = { "base", 0, "ADDRESS", INPUT, ALL,
		"where a raw binary starts (default: 0)" },
	[OPT_WORD_ADDRESSES] = { "word-addresses", 0, NULL, INPUT, ALL,
		"addresses and lengths count 16-bit words" },
	[OPT_FAMILY] = { "family", 0, "ID", INPUT, ALL,
		"the UF2 family, as an ID in hex or one of:",
		"rp2040,rp2350-arm-s,rp2350-riscv,samd21,samd51,nrf52840,stm32f4" },
	[OPT_OUTPUT] = { "output", 'o', "OUT", COPY, NOT_SUM,
		"the name of the copy, which may be FILE or -", .offer = CLI_FILES },
	[OPT_OUTPUT_FORMAT] = { "output-format", 0, "NAME", COPY, NOT_SUM,
		"convert the copy to:", "ihex,srec,raw,titxt,uf2" },
	[OPT_VERBOSE] = { "verbose", 'v', NULL, INFORMATION, ALL,
		"show what is covered, filled and left out" },
};

#define ABOUT_ADDRESSES \
	"Addresses and lengths are decimal, or hex after 0x, and may end in K, M or G.\n" \
	"In an ELF file, an address may be a symbol or a .section."

static const struct cli_command commands[] = {
	[SUM] = { "sum", "print the CRC of an image", {
		"sum [OPTION]... FILE",
		"Print the CRC of a firmware image.\n" ABOUT_ADDRESSES,
		{ "crcx-image sum -a crc32mpeg2 --word 4 --fill ff app.elf",
		  "crcx-image sum --base 0x8000000 --range 0x8000000:1K app.bin" } } },
	[STAMP] = { "stamp", "write a copy of an image with its CRC in place", {
		"stamp --at ADDRESS -o OUT [OPTION]... FILE",
		"Write a copy of a firmware image with its CRC in place.\n" ABOUT_ADDRESSES,
		{ "crcx-image stamp --fill ff --at .crc -o out.elf app.elf",
		  "crcx-image stamp --fill ff --at end --output-format srec -o out.srec app.hex" } } },
	[VERIFY] = { "verify", "say whether the CRC that an image holds is right", {
		"verify --at ADDRESS [OPTION]... FILE",
		"Say whether the CRC that a firmware image holds is right.\n" ABOUT_ADDRESSES,
		{ "crcx-image verify --at end stamped.hex",
		  "crcx-image verify --range 0x8000000:0xfffc --at 0x800fffc stamped.hex" } } },
};

const struct cli program_cli = {
	"crcx-image",
	{ "COMMAND [OPTION]... FILE",
	  "Sum, stamp or verify the CRC of a firmware image. The image may be Intel HEX,\n"
	  "S-records, TI-TXT, ELF, UF2 or a raw binary.",
	  { "crcx-image sum --fill ff app.hex",
	    "crcx-image stamp --fill ff --at end -o out.hex app.hex" } },
	"The exit status is 0, or 1 for a wrong CRC, or 2 for bad input.",
	commands, ARRAY_SIZE(commands), options, ARRAY_SIZE(options), groups, ARRAY_SIZE(groups),
};
