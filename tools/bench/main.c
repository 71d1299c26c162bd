// SPDX-License-Identifier: GPL-2.0
/* crcx-bench: libcrcx.so beside the other CRC libraries. */
#include <dlfcn.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/report.h"
#include "concat.h"
#include "lib/cpu.h"
#include "lib/libcrcx.h"
#include "lib/numbers.h"
#include "portable.h"
#include "sweep.h"

#define MAX_SIZES	64
#define MAX_CONTENDERS	16
/* The width of the first column of --ratios */
#define RATIOS_TITLE	16

static const char help[] =
"Usage: crcx-bench [OPTION]... [MODEL]...\n"
"\n"
"Prints GB/s of every contender for a few models, the lowest ratio among all\n"
"models of each class, the sweep, and the table of --xor. With MODELs, only those\n"
"are measured, without the last two. A ratio is to the fastest peer at that\n"
"length. It is the median of 7 rounds, and its spread is that of the middle five.\n"
"\n"
"  --ratios     only a row of ratios for each model\n"
"  --xor        only xor and zlib against slice8, at odd lengths and an odd address\n"
"  --tsv        a line for each model and size, and nothing else\n"
"  --sweep      only the worst ratios of every length from 1 to 2048, at two alignments\n"
"  --curve      only GB/s of each contender at each size, as TSV, for the chart\n"
"  --impl NAME  this implementation, against the peers' code for a CPU of its kind\n"
"  --peers DIR  look for the other libraries in DIR first\n"
"  --sizes      lengths in bytes; \"mix\" draws each call's from 1 to 1500, at any alignment\n"
"  --offset N   start N bytes after a page boundary\n"
"  --against SO  ratios to another build of libcrcx.so, and not to the peers\n"
"  --dirty      ratios of a start with dirty vector registers to one with clean ones\n";

static size_t sizes[MAX_SIZES] = {
	16, 31, 64, 255, 512, 777, MIX, 4 << 10, 32 << 10, 1 << 20, 256 << 20
};

/* For --xor: odd lengths near powers of two, and a packet */
static const size_t odd_sizes[] = { 63, 1499, 4099, 8191, 16381, 65537, 1048573 };
#define ODD_OFFSET 3

static unsigned int size_count = 11;
static bool sizes_given;
static struct rules rules;
static const u8 *buffer;
static enum { TABLES, TSV, SWEEP, RATIOS, XOR, CURVE } mode;

static const char * const class_names[CLASSES] = { "up to 16", "17 to 32", "33 to 64", "over 64" };
static struct spread lowest[CLASSES][MAX_SIZES];

static double seconds_each(size_t len)
{
	return len != MIX && len < 16 << 20 ? 0.01 : 0.05;
}

static unsigned int add_peers(struct contender *c, const char *model)
{
	unsigned int count = 0;

	for (const struct peer *peer = peers; peer->model; peer++)
		if (peer->tiers & TIER_NATIVE && !strcmp(peer->model, model))
			c[count++] = peer->contender;
	return count;
}

/* Everything that computes this model */
static void overview(const struct crcx_entry *entry)
{
	unsigned int count = 0, ours, cpu = crcx_cpu_features();
	double gbps[MAX_CONTENDERS][MAX_SIZES];
	struct contender c[MAX_CONTENDERS];
	const struct crcx_impl *impl;

	crcx_for_each_impl(impl)
		if (crcx_impl_usable(impl, cpu) && impl == crcx_impl_find(impl->name, cpu) &&
		    (mode != CURVE || !strcmp(impl->name, rules.impl)))
			c[count++] = crcx_contender(impl->name, open_with(entry, impl->name));
	ours = count;
	count += add_peers(c + count, entry->name);
	c[count++] = read_contender();

	for (unsigned int s = 0; s < size_count; s++) {
		race(c, count, buffer, sizes[s], 2 * count * seconds_each(sizes[s]));
		must_agree(entry, c, count - 1, sizes[s]);
		for (unsigned int i = 0; i < count; i++)
			gbps[i][s] = spread_of(&c[i], NULL).median;
	}
	if (mode == CURVE) {
		for (unsigned int i = 0; i < count - 1; i++)
			for (unsigned int s = 0; s < size_count; s++)
				printf("%s\t%s%s\t%zu\t%.3f\n", entry->name,
				       i < ours ? "crcx:" : "", c[i].name, sizes[s], gbps[i][s]);
	} else {
		print_speeds(entry->name, c, count, sizes, size_count, *gbps, MAX_SIZES);
	}
	while (ours--)
		crcx_close((void *)c[ours].context);
}

static void compare(const struct crcx_entry *entry)
{
	struct crcx_crc *crc = open_with(entry, rules.impl);
	struct spread *low = lowest[class_of(entry)];

	if (mode == RATIOS)
		printf("%-*s", RATIOS_TITLE, entry->name);
	for (unsigned int s = 0; s < size_count; s++) {
		struct duel d = duel(&rules, entry, crc, buffer, sizes[s], seconds_each(sizes[s]));

		if (!low[s].median || d.ratio.median < low[s].median)
			low[s] = d.ratio;
		if (mode == RATIOS)
			printf("%8.2f", d.ratio.median);
		if (mode != TSV)
			continue;
		printf(sizes[s] == MIX ? "%s\tmix" : "%s\t%zu", entry->name, sizes[s]);
		printf("\t%s\t%.2f\t%s\t%.2f\t%.3f\t%.3f\t%.3f\n", d.ours.name,
		       spread_of(&d.ours, NULL).median, d.rival.name,
		       spread_of(&d.rival, NULL).median, d.ratio.median, d.ratio.low, d.ratio.high);
	}
	if (mode == RATIOS)
		putchar('\n');
	crcx_close(crc);
}

static void print_ratios_heading(void)
{
	printf("%-*s", RATIOS_TITLE, rules.impl);
	for (unsigned int s = 0; s < size_count; s++)
		printf("%8s", size_name(sizes[s]));
	putchar('\n');
}

static void print_xor(void)
{
	if (sizes_given)
		race_portable(buffer, sizes, size_count);
	else
		race_portable(buffer + ODD_OFFSET, odd_sizes, ARRAY_SIZE(odd_sizes));
}

static void print_lowest(void)
{
	printf("\nThe lowest ratio of %s among the models of each width, and its spread\n%9s",
	       rules.impl, "");
	for (unsigned int class = 0; class < CLASSES; class++)
		if (lowest[class]->median)
			printf("%19s", class_names[class]);
	for (unsigned int s = 0; s < size_count; s++) {
		printf("\n%9s", size_name(sizes[s]));
		for (unsigned int class = 0; class < CLASSES; class++)
			if (lowest[class]->median)
				printf("%7.2f (%.2f-%.2f)", lowest[class][s].median,
				       lowest[class][s].low, lowest[class][s].high);
	}
	putchar('\n');
}

static void set_sizes(const char *text)
{
	sizes_given = true;
	size_count = 0;
	do {
		u64 size = MIX;
		bool good = !strncmp(text, "mix", 3);

		if (good)
			text += 3;
		else
			good = crcx_take_decimal(&text, &size) && size && size <= 1 << 30;
		if (!good || size_count == MAX_SIZES || (*text && *text != ','))
			usage_error("--sizes: up to %d numbers from 1 to 2^30, or mix", MAX_SIZES);
		sizes[size_count++] = size;
	} while (*text++);
}

/* An implementation that this CPU would not choose races the code for a CPU that would. */
static void set_impl(const char *name)
{
	unsigned int cpu = crcx_cpu_features();
	const struct crcx_impl *impl = name ? crcx_impl_find(name, cpu) : crcx_impl_best(cpu);

	if (!impl || !crcx_impl_usable(impl, cpu))
		usage_error("--impl %s: no such implementation on this CPU", name);
	rules.impl = impl->name;
	if (impl == crcx_impl_best(cpu) || impl->needs & (CRCX_CPU_AVX512 | CRCX_CPU_PMULL))
		rules.tier = TIER_NATIVE;
	else if (!crcx_impl_uses_vectors(impl))
		rules.tier = TIER_TABLE;
	else
		rules.tier = impl->needs & CRCX_CPU_VPCLMUL ? TIER_256 : TIER_128;
}

static void parse_options(int argc, char **argv)
{
	static const struct option options[] = {
		{ "tsv", 0, NULL, TSV },     { "sweep", 0, NULL, SWEEP },
		{ "curve", 0, NULL, CURVE }, { "impl", 1, NULL, 'i' },
		{ "sizes", 1, NULL, 's' },   { "offset", 1, NULL, 'o' },
		{ "against", 1, NULL, 'a' }, { "dirty", 0, NULL, 'd' },
		{ "peers", 1, NULL, 'p' },   { "help", 0, NULL, 'h' },
		{ "ratios", 0, NULL, RATIOS }, { "xor", 0, NULL, XOR },
		{ }
	};
	const char *impl = crcx_forced_impl(), *folder = NULL;
	size_t longest = 0;
	u64 offset = 0;
	int code;

	while ((code = getopt_long(argc, argv, ":h", options, NULL)) != -1) {
		switch (code) {
		case TSV ... CURVE:
			mode = code;
			break;
		case 'i':
			impl = optarg;
			break;
		case 's':
			set_sizes(optarg);
			break;
		case 'o':
			if (!crcx_parse_decimal(optarg, &offset) || offset > 4095)
				usage_error("--offset: a number from 0 to 4095");
			break;
		case 'a':
			rules.library = dlopen(optarg, RTLD_NOW | RTLD_DEEPBIND);
			if (!rules.library)
				usage_error("--against: %s", dlerror());
			break;
		case 'p':
			folder = optarg;
			break;
		case 'd':
			rules.dirty = true;
			break;
		case 'h':
			fputs(help, stdout);
			exit(finish_stdout(EXIT_SUCCESS));
		default:
			option_error(code, argv);
		}
	}
	set_impl(impl);
	peers_load(folder);
	for (unsigned int s = 0; s < size_count; s++)
		longest = MAX(longest, sizes[s]);
	buffer = noise((mode == SWEEP ? SWEEP_TO : longest) + offset) + offset;
}

static void measure(const char *name)
{
	const struct crcx_entry *entry = crcx_find(name);

	if (!entry || !has_rival(&rules, entry))
		usage_error("%s: not a model of up to 64 bits (see: crcx-af --list)", name);
	if (mode == TABLES || mode == CURVE)
		overview(entry);
	if (mode == TABLES || mode == TSV || mode == RATIOS)
		compare(entry);
	if (mode == SWEEP)
		sweep(&rules, entry, buffer);
}

static void measure_all(void)
{
	static const char * const shown[] = { "CRC-16/T10-DIF", "CRC-32", "CRC-32C", "CRC-64/XZ" };
	const struct crcx_entry *entry;

	for (size_t i = 0; (mode == TABLES || mode == CURVE) && i < ARRAY_SIZE(shown); i++)
		overview(crcx_find(shown[i]));
	if (mode == TABLES)
		printf("\nRatios at every length from 1 to %d, as LENGTH+OFFSET\n", SWEEP_TO);
	for (const struct peer *p = peers; (mode == TABLES || mode == SWEEP) && p->model; p++)
		if (p->tiers == TIER_TABLE)
			sweep(&rules, crcx_find(p->model), buffer);
	crcx_for_each_entry(entry)
		if ((mode == TABLES || mode == TSV || mode == RATIOS) && has_rival(&rules, entry))
			compare(entry);
	if (mode == TABLES)
		putchar('\n');
	if (mode == TABLES || mode == XOR)
		print_xor();
}

int main(int argc, char **argv)
{
	parse_options(argc, argv);
	if (mode == TSV)
		puts("model\tbytes\timpl\tgbps\tpeer\tpeer_gbps\tratio\tlow\thigh");
	if (mode == TABLES || mode == SWEEP)
		peers_print_versions();
	if (mode == TABLES)
		puts("GB/s, the median of 7 rounds. A call includes init and final.");
	if (mode == RATIOS)
		print_ratios_heading();
	if (mode == XOR && optind < argc)
		usage_error("--xor measures every model, and takes no names");
	for (int i = optind; i < argc; i++)
		measure(argv[i]);
	if (optind == argc)
		measure_all();
	if (mode == TABLES) {
		print_lowest();
		race_concat();
	}
	return finish_stdout(EXIT_SUCCESS);
}
