// SPDX-License-Identifier: GPL-2.0
/* crcx-bench: the core beside ISA-L, libdeflate, zlib and liblzma. */
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/report.h"
#include "common/text.h"
#include "core/catalogue.h"
#include "lib/cpu.h"
#include "lib/handle.h"
#include "peers.h"

#define MAX_SIZES	16
#define MAX_CONTENDERS	16
#define CLASSES		3

static const char help[] =
"Usage: crcx-bench [--tsv] [--impl NAME] [--sizes N,N,...] [--offset N] [MODEL]...\n"
"\n"
"Prints GB/s of every contender for a few models, and then the lowest ratio to\n"
"ISA-L among all models of each class. With MODELs, only those are measured.\n"
"\n"
"  --tsv        a line for each model and size, and nothing else\n"
"  --impl NAME  this implementation, against what ISA-L runs on a CPU of its kind\n"
"  --sizes      lengths in bytes\n"
"  --offset N   start N bytes after a page boundary\n";

static size_t sizes[MAX_SIZES] = { 16, 64, 512, 4 << 10, 32 << 10, 1 << 20, 256 << 20 };
static unsigned int size_count = 7;
static const struct crcx_impl *impl;
static enum isal_tier tier;
static const u8 *buffer;
static bool tsv;

static const char * const class_names[CLASSES] = { "up to 16", "17 to 32", "33 to 64" };
static double lowest[CLASSES][MAX_SIZES];
static const struct peer *fastest[CLASSES][MAX_SIZES];

static unsigned int class_of(const struct crcx_entry *entry)
{
	return (entry->model.width > 16) + (entry->model.width > 32);
}

static double seconds_each(size_t len)
{
	return len < 16 << 20 ? 0.01 : 0.05;
}

static struct contender peer_contender(const struct peer *peer, enum isal_tier which)
{
	return (struct contender){ .name = peer->name, .run = peer->run[which] };
}

static void must_agree(const struct crcx_entry *entry, const struct contender *c,
		       unsigned int count, size_t len)
{
	while (--count)
		if (c[count].result != c->result)
			fatal("%s of %zu bytes: %s gives %llx, and %s gives %llx", entry->name, len,
			      c->name, c->result, c[count].name, c[count].result);
}

static void print_heading(const char *title)
{
	unsigned int s;

	printf("\n%-24s", title);
	for (s = 0; s < size_count; s++)
		print_size(sizes[s]);
	putchar('\n');
}

static unsigned int add_peers(struct contender *c, const struct peer *peer, const char *model)
{
	unsigned int count = 0;

	for (; peer->name; peer++)
		if (!strcmp(peer->model, model))
			c[count++] = peer_contender(peer, ISAL_NATIVE);
	return count;
}

/* Everything that computes this model */
static void overview(const struct crcx_entry *entry)
{
	struct contender c[MAX_CONTENDERS];
	struct crcx_crc *crc[MAX_CONTENDERS];
	double gbps[MAX_CONTENDERS][MAX_SIZES];
	unsigned int count = 0, ours, i, s;
	const struct crcx_impl *each;

	crcx_for_each_impl(each) {
		if (!crcx_impl_usable(each, crcx_cpu_features()))
			continue;
		crc[count] = crcx_open_model(&entry->model, each);
		c[count] = core_contender(each->name, crc[count]);
		count++;
	}
	ours = count;
	count += add_peers(c + count, isal_peers, entry->name);
	count += add_peers(c + count, other_peers, entry->name);
	c[count++] = read_contender();

	for (s = 0; s < size_count; s++) {
		race(c, count, buffer, sizes[s], 2 * count * seconds_each(sizes[s]));
		must_agree(entry, c, count - 1, sizes[s]);
		for (i = 0; i < count; i++)
			gbps[i][s] = c[i].gbps;
	}
	print_heading(entry->name);
	for (i = 0; i < count; i++) {
		printf("  %-22s", c[i].name);
		for (s = 0; s < size_count; s++)
			printf("%*.1f", COLUMN, gbps[i][s]);
		putchar('\n');
	}
	while (ours--)
		crcx_close(crc[ours]);
}

static const struct peer *fastest_of_class(unsigned int class, size_t len)
{
	const struct peer *peer, *entered[MAX_CONTENDERS];
	struct contender c[MAX_CONTENDERS];
	unsigned int i, count = 0, best = 0;

	for (peer = isal_peers; peer->name; peer++) {
		if (class_of(crcx_find(peer->model)) != class)
			continue;
		entered[count] = peer;
		c[count++] = peer_contender(peer, tier);
	}
	race(c, count, buffer, len, count * seconds_each(len));
	for (i = 0; i < count; i++)
		if (c[i].gbps > c[best].gbps)
			best = i;
	return entered[best];
}

/* ISA-L's same CRC, or else its fastest of the class at this size */
static const struct peer *peer_for(const struct crcx_entry *entry, unsigned int s)
{
	unsigned int class = class_of(entry);
	const struct peer *peer;

	for (peer = isal_peers; peer->name; peer++)
		if (!strcmp(peer->model, entry->name))
			return peer;
	if (!fastest[class][s])
		fastest[class][s] = fastest_of_class(class, sizes[s]);
	return fastest[class][s];
}

static void against_isal(const struct crcx_entry *entry)
{
	double *low = lowest[class_of(entry)];
	struct crcx_crc *crc;
	unsigned int s;

	crc = crcx_open_model(&entry->model, impl);
	for (s = 0; s < size_count; s++) {
		const struct peer *peer = peer_for(entry, s);
		struct contender c[] = {
			core_contender(impl->name, crc), peer_contender(peer, tier),
		};
		double ratio;

		race(c, 2, buffer, sizes[s], 2 * seconds_each(sizes[s]));
		if (!strcmp(peer->model, entry->name))
			must_agree(entry, c, 2, sizes[s]);
		ratio = c[0].gbps / c[1].gbps;
		if (!low[s] || ratio < low[s])
			low[s] = ratio;
		if (tsv)
			printf("%s\t%zu\t%s\t%.2f\t%s\t%.2f\t%.3f\n", entry->name, sizes[s],
			       impl->name, c[0].gbps, peer->name, c[1].gbps, ratio);
	}
	crcx_close(crc);
}

static void print_lowest(void)
{
	unsigned int class, s;

	printf("\nThe lowest ratio of %s to ISA-L", impl->name);
	print_heading("width");
	for (class = 0; class < CLASSES; class++) {
		if (!lowest[class][0])
			continue;
		printf("  %-22s", class_names[class]);
		for (s = 0; s < size_count; s++)
			printf("%*.2f", COLUMN, lowest[class][s]);
		putchar('\n');
	}
}

static void set_sizes(const char *text)
{
	u64 size;

	size_count = 0;
	do {
		if (size_count == MAX_SIZES || !crcx_take_decimal(&text, &size) || !size ||
		    size > 1 << 30 || (*text && *text != ','))
			usage_error("--sizes: up to %d numbers from 1 to 2^30", MAX_SIZES);
		sizes[size_count++] = size;
	} while (*text++);
}

static void set_impl(const char *name)
{
	impl = crcx_impl_find(name);
	if (!impl || !crcx_impl_usable(impl, crcx_cpu_features()))
		usage_error("--impl %s: no such implementation on this CPU", name);
	/* ISA-L 2.30 has nothing on 256 bits. Its 128-bit routines here need AVX. */
	if (!impl->needs)
		tier = ISAL_TABLE;
	else if (!(impl->needs & CRCX_CPU_AVX512) && crcx_cpu_features() & CRCX_CPU_AVX2)
		tier = ISAL_128;
}

static void parse_options(int argc, char **argv)
{
	static const struct option options[] = {
		{ "tsv", 0, NULL, 't' }, { "impl", 1, NULL, 'i' }, { "sizes", 1, NULL, 's' },
		{ "offset", 1, NULL, 'o' }, { "help", 0, NULL, 'h' }, { }
	};
	size_t longest = 0;
	u64 offset = 0;
	int code;

	impl = crcx_impl_best(crcx_cpu_features());
	while ((code = getopt_long(argc, argv, ":h", options, NULL)) != -1) {
		switch (code) {
		case 't':
			tsv = true;
			break;
		case 'i':
			set_impl(optarg);
			break;
		case 's':
			set_sizes(optarg);
			break;
		case 'o':
			if (!crcx_parse_decimal(optarg, &offset) || offset > 4095)
				usage_error("--offset: a number from 0 to 4095");
			break;
		case 'h':
			fputs(help, stdout);
			exit(finish_stdout(EXIT_SUCCESS));
		default:
			option_error(code, argv);
		}
	}
	for (unsigned int s = 0; s < size_count; s++)
		if (sizes[s] > longest)
			longest = sizes[s];
	buffer = noise(longest + offset) + offset;
}

static const struct crcx_entry *fast_entry(const char *name)
{
	const struct crcx_entry *entry = crcx_find(name);

	if (!entry || entry->model.width > CRCX_FAST_WIDTH)
		usage_error("%s: not a model of up to 64 bits (see: crcx-af --list)", name);
	return entry;
}

int main(int argc, char **argv)
{
	static const char * const shown[] = { "CRC-16/T10-DIF", "CRC-32", "CRC-32C", "CRC-64/XZ" };
	const struct crcx_entry *entry;

	parse_options(argc, argv);
	puts(tsv ? "model\tbytes\timpl\tgbps\tpeer\tpeer_gbps\tratio" :
		   "GB/s, the best of many turns. A call includes init and final.");

	for (int i = optind; i < argc; i++) {
		if (!tsv)
			overview(fast_entry(argv[i]));
		against_isal(fast_entry(argv[i]));
	}
	if (optind == argc) {
		for (size_t i = 0; !tsv && i < ARRAY_SIZE(shown); i++)
			overview(fast_entry(shown[i]));
		crcx_for_each_entry(entry)
			if (entry->model.width <= CRCX_FAST_WIDTH)
				against_isal(entry);
	}
	if (!tsv)
		print_lowest();
	return finish_stdout(EXIT_SUCCESS);
}
