// SPDX-License-Identifier: GPL-2.0
/* The tables of modes and options, with their help. common/cli/cli.h explains a row. */
#include "usage.h"

enum { MODE, CRC, INPUT, LINES, CHECKING, PARTS, ENGINE, INFORMATION };

static const char * const groups[] = {
	[MODE] = "Mode",
	[CRC] = "The CRC",
	[INPUT] = "Input",
	[LINES] = "The form of a line",
	[CHECKING] = "Checking and updating",
	[PARTS] = "Parts of a file",
	[ENGINE] = "The engine",
	[INFORMATION] = "Information",
};

#define ALL		CLI_EVERY_COMMAND
#define HASH		BIT(MODE_HASH)
#define CHECK		BIT(MODE_CHECK)
#define NAMES		BIT(MODE_CHECK_NAMES)
#define UPDATE		BIT(MODE_UPDATE)
#define COMBINE		BIT(MODE_COMBINE)
#define LIST		BIT(MODE_LIST)
#define DIAGNOSE	BIT(MODE_DIAGNOSE)
#define WRITING		(HASH | COMBINE | UPDATE)

static const struct cli_option options[OPTION_COUNT] = {
	[CLI_HELP] = { "help", 'h', NULL, INFORMATION, ALL,
		"print this help; with a mode, the help of that mode" },
	[CLI_VERSION] = { "version", 'V', NULL, INFORMATION, ALL, "print the version" },

	[OPT_CHECK] = { "check", 'c', NULL, MODE, CHECK,
		"check the files that lists name",
		.rivals = MODES, .is_command = true },
	[OPT_CHECK_EMBEDDED] = { "check-embedded", 'k', NULL, MODE, NAMES,
		"check files against the CRCs in their names",
		.rivals = MODES, .is_command = true },
	[OPT_UPDATE] = { "update", 0, "LIST", MODE, UPDATE,
		"add new files to a list",
		.offer = CLI_FILES, .rivals = MODES, .is_command = true },
	[OPT_COMBINE] = { "combine", 0, NULL, MODE, COMBINE,
		"join part records into the CRC of the whole",
		.rivals = MODES, .is_command = true },
	[OPT_LIST] = { "list", 0, NULL, MODE, LIST,
		"show the names of the CRCs",
		.rivals = MODES, .is_command = true },
	[OPT_DIAGNOSE] = { "diagnose", 0, NULL, MODE, DIAGNOSE,
		"say whether the kernel serves, and if not, why",
		.rivals = MODES, .is_command = true },

	[OPT_ALGORITHM] = { "algorithm", 'a', "NAMES", CRC, ALL,
		"names with commas, or \"all\" (default: crc32)", "all", CLI_CRC_NAMES },
	[OPT_MODEL] = { "model", 0, "PARAMETERS", CRC, ALL & ~LIST,
		"any CRC, as in 'width=16 poly=0x1021 init=0xffff'" },

	[OPT_RECURSIVE] = { "recursive", 'r', NULL, INPUT, HASH | NAMES | UPDATE,
		"take the files in folders", .rivals = SOURCES },
	[OPT_EXCLUDE] = { "exclude", 0, "GLOB", INPUT, HASH | NAMES | CHECK | UPDATE,
		"leave out the files and folders that match" },
	[OPT_STRING] = { "string", 0, "TEXT", INPUT, HASH,
		"hash this text, and no file", .rivals = SOURCES },
	[OPT_HEX] = { "hex", 0, "BYTES", INPUT, HASH,
		"hash these bytes, and no file", .rivals = SOURCES },

	[OPT_SFV] = { "sfv", 0, NULL, LINES, HASH | CHECK | UPDATE,
		"SFV: the name, and then its CRC-32", .rivals = FORMATS },
	[OPT_TAG] = { "tag", 0, NULL, LINES, WRITING,
		"name the CRC, as in CRC-32/ISCSI (name) = DIGEST", .rivals = FORMATS },
	[OPT_JSON] = { "json", 0, NULL, LINES, WRITING,
		"a line of JSON for each file", .rivals = FORMATS },
	[OPT_CKSUM] = { "cksum", 0, NULL, LINES, WRITING | CHECK,
		"the CRC and the line of POSIX cksum", .rivals = FORMATS },
	[OPT_BASE64] = { "base64", 0, NULL, LINES, WRITING | CHECK,
		"digests are in base64, as S3 shows them", .rivals = BASES },
	[OPT_DECIMAL] = { "decimal", 0, NULL, LINES, WRITING | CHECK,
		"digests are in decimal", .rivals = BASES },
	[OPT_UNTAGGED] = { "untagged", 0, NULL, LINES, WRITING | CHECK,
		"lines do not name their CRC, even for several CRCs" },
	[OPT_ZERO] = { "zero", 'z', NULL, LINES, WRITING | CHECK,
		"lines end with NUL, and names are not escaped" },
	[OPT_BINARY] = { "binary", 'b', NULL, LINES, HASH | UPDATE, "put * before the name" },
	[OPT_TEXT] = { "text", 't', NULL, LINES, HASH | UPDATE,
		"put a space before the name (the default)" },

	[OPT_UNLISTED] = { "unlisted", 0, "DIR", CHECKING, CHECK,
		"also name the files under DIR that the lists lack", .offer = CLI_FILES },
	[OPT_DIRECTORY] = { "directory", 'C', "DIR", CHECKING, CHECK | UPDATE,
		"look for the files of a list under DIR", .offer = CLI_FILES },
	[OPT_QUIET] = { "quiet", 'q', NULL, CHECKING, CHECK | NAMES | UPDATE,
		"print no line for what went well" },
	[OPT_STATUS] = { "status", 0, NULL, CHECKING, CHECK | NAMES,
		"print no verdicts; the exit status tells" },
	[OPT_STRICT] = { "strict", 0, NULL, CHECKING, CHECK | NAMES,
		"fail if a line is not a checksum line" },
	[OPT_WARN] = { "warn", 'w', NULL, CHECKING, CHECK | NAMES,
		"does nothing, as a bad line is always reported" },
	[OPT_IGNORE_MISSING] = { "ignore-missing", 0, NULL, CHECKING, CHECK | NAMES,
		"pass over files that do not exist" },

	[OPT_RANGE] = { "range", 0, "START:LENGTH", PARTS, HASH,
		"print a part record for these bytes of one file", .rivals = FORMATS },
	[OPT_PART_SIZE] = { "part-size", 0, "N", PARTS, HASH | UPDATE | CHECK,
		"use S3's composite checksum, with parts of N bytes" },
	[OPT_COMPOSITE] = { "composite", 0, NULL, PARTS, COMBINE,
		"combine the records into S3's composite checksum" },
	[OPT_SIZE] = { "size", 0, "N", PARTS, COMBINE,
		"fail unless the combined records cover N bytes" },

	[OPT_ENGINE] = { "engine", 0, "NAME", ENGINE, ALL,
		"what computes (default: auto):", "auto,kernel,user" },
	[OPT_JOBS] = { "jobs", 'j', "N", ENGINE, ALL,
		"use up to N threads (default: one for each core)" },
	[OPT_VERBOSE] = { "verbose", 'v', NULL, INFORMATION, ALL,
		"say more, such as which engine ran" },
};

/* MODE_HASH has the page of the whole program. */
static const struct cli_command modes[] = {
	[MODE_CHECK].page = {
		"-c [OPTION]... [LIST]...",
		"Check the files that each LIST names, and print OK or FAILED for each file.\n"
		"The format of a list is recognized. With no LIST, or for -, read standard input.",
		{ "crcx-af -c photos.sfv",
		  "crcx-af -c --quiet --unlisted photos/ photos.sfv" } },
	[MODE_CHECK_NAMES].page = {
		"-k [OPTION]... FILE...",
		"Check each FILE against the CRC-32 in its name.",
		{ "crcx-af -k 'videos/Show [CBF43926].mkv'",
		  "crcx-af -k -r --quiet videos" } },
	[MODE_UPDATE].page = {
		"--update LIST [OPTION]... [FILE]...",
		"Hash the files that LIST lacks, and add them at its end in the list's format.\n"
		"Every old line stays as it is. A list that does not exist is created.",
		{ "crcx-af -r --update photos.sfv photos",
		  "crcx-af -r --tag --exclude '*.tmp' --update photos.crc photos" } },
	[MODE_COMBINE].page = {
		"--combine [OPTION]... [RECORDS]...",
		"Read the part records that --range prints, in any order, and print the CRC of\n"
		"the whole file. With no RECORDS, or for -, read standard input.",
		{ "(crcx-af --range 0:1M big; crcx-af --range 1M: big) | crcx-af --combine",
		  "crcx-af --combine --size 3M --composite records.txt" } },
	[MODE_LIST].page = {
		"--list [OPTION]...",
		"Show the catalogue, or the CRCs of -a, with the kernel's driver for each.\n"
		"With -v, show the parameters too.",
		{ "crcx-af --list",
		  "crcx-af --list -v -a modbus" } },
	[MODE_DIAGNOSE].page = {
		"--diagnose [OPTION]...",
		"Say whether the kernel computes a CRC, and if not, why and what to do next.",
		{ "crcx-af --diagnose",
		  "crcx-af --diagnose -a crc64nvme" } },
};

const struct cli program_cli = {
	"crcx-af",
	{ "[OPTION]... [FILE]...",
	  "Print the CRC of each FILE, or do what a mode says. crcx.ko computes the CRC if\n"
	  "it is loaded. With no FILE, or for -, read standard input.",
	  { "crcx-af -a modbus --hex '01 03 00 00 00 0a'",
	    "crcx-af -r --sfv photos >photos.sfv && crcx-af -c photos.sfv" } },
	"The exit status is 0, or 1 after a failure, or 2 for bad usage.",
	modes, ARRAY_SIZE(modes), options, ARRAY_SIZE(options), groups, ARRAY_SIZE(groups),
};
