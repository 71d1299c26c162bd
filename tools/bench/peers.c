// SPDX-License-Identifier: GPL-2.0
/* Loads the other CRC libraries, and knows how to call each of their functions. */
#include <dlfcn.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/memory.h"
#include "lib/cpu.h"
#include "peers.h"

/* @version names a function that returns the version as text, if the library has one. */
static struct library {
	const char *name, *file, *version;
	void *handle;
} libraries[] = {
	{ "isa-l", "libisal.so.2", "isal_get_version_str" },
	{ "libdeflate", "libdeflate.so.0" },
	{ "zlib-ng", "libz-ng.so.2", "zlibng_version" },
	{ "aws-checksums", "libaws-checksums.so" },
	{ "zlib", "libz.so.1", "zlibVersion" },
	{ "liblzma", "liblzma.so.5", "lzma_version_string" },
};

#define for_each_library(l) \
	for (struct library *l = libraries; l < libraries + ARRAY_SIZE(libraries); l++)

static const char *peer_folder;

/* The context of each of these is the library's function. They differ in its type. */
#define AS(result, ...) ((typeof(result(__VA_ARGS__)) *)context)
DEFINE_RUN(seed_first_16, AS(u16, u16, const u8 *, u64)(0, p, len))
DEFINE_RUN(seed_first_32, AS(u32, u32, const u8 *, size_t)(0, p, len))
DEFINE_RUN(seed_first_64, AS(u64, u64, const u8 *, u64)(0, p, len))
DEFINE_RUN(seed_first_inverted, ~AS(u64, u64, const u8 *, u64)(~0ULL, p, len))
DEFINE_RUN(seed_last_32, AS(u32, const u8 *, size_t, u32)(p, len, 0))
DEFINE_RUN(seed_last_64, AS(u64, const u8 *, size_t, u64)(p, len, 0))
DEFINE_RUN(seed_last_inverted, ~AS(u32, const u8 *, int, u32)(p, len, ~0U))

/* For each of these, ISA-L also exports the code of each kind of CPU under a suffix. */
static const struct function {
	const char *name, *model;
	run_fn run;
} isal_functions[] = {
	{ "crc16_t10dif", "CRC-16/T10-DIF", seed_first_16 },
	{ "crc32_gzip_refl", "CRC-32/ISO-HDLC", seed_first_32 },
	{ "crc32_ieee", "CRC-32/BZIP2", seed_first_32 },
	{ "crc32_iscsi", "CRC-32/ISCSI", seed_last_inverted },
	{ "crc64_ecma_refl", "CRC-64/XZ", seed_first_64 },
	{ "crc64_ecma_norm", "CRC-64/WE", seed_first_64 },
	{ "crc64_iso_refl", "CRC-64/GO-ISO", seed_first_64 },
	{ "crc64_jones_refl", "CRC-64/REDIS", seed_first_inverted },
	{ "crc64_rocksoft_refl", "CRC-64/NVME", seed_first_64 },
}, other_functions[] = {
	{ "libdeflate_crc32", "CRC-32/ISO-HDLC", seed_first_32 },
	{ "zng_crc32_z", "CRC-32/ISO-HDLC", seed_first_32 },
	{ "aws_checksums_crc32_ex", "CRC-32/ISO-HDLC", seed_last_32 },
	{ "aws_checksums_crc32c_ex", "CRC-32/ISCSI", seed_last_32 },
	{ "aws_checksums_crc64nvme_ex", "CRC-64/NVME", seed_last_64 },
	{ "crc32_z", "CRC-32/ISO-HDLC", seed_first_32 },
	{ "lzma_crc32", "CRC-32/ISO-HDLC", seed_last_32 },
	{ "lzma_crc64", "CRC-64/XZ", seed_last_64 },
};

/* ISA-L chooses 128-bit code on some CPUs that can run its 256-bit code, so both take part. */
static const struct suffix {
	const char *text;
	unsigned int tiers, needs;
} isal_suffixes[] = {
	{ "", TIER_NATIVE },
	{ "_avx2", TIER_NATIVE | TIER_256, CRCX_CPU_AVX2 | CRCX_CPU_VPCLMUL },
	{ "_by8_02", TIER_256 | TIER_128, CRCX_CPU_AVX | CRCX_CPU_PCLMUL },
	{ "_02", TIER_256 | TIER_128, CRCX_CPU_AVX | CRCX_CPU_PCLMUL },
	{ "_by8", TIER_256 | TIER_128, CRCX_CPU_PCLMUL },
	{ "_01", TIER_256 | TIER_128, CRCX_CPU_PCLMUL },
	{ "_base", TIER_TABLE },
};

struct peer peers[MAX_PEERS + 1];

static struct library *library_with(const char *symbol)
{
	for_each_library(l)
		if (l->handle && dlsym(l->handle, symbol))
			return l;
	return NULL;
}

void *peers_symbol(const char *name)
{
	struct library *l = library_with(name);

	return l ? dlsym(l->handle, name) : NULL;
}

static void add_peer(const struct function *f, const struct suffix *suffix, bool isal)
{
	char *symbol = xasprintf("%s%s", f->name, suffix->text);
	struct library *l = library_with(symbol);
	static unsigned int count;

	if (l && !(suffix->needs & ~crcx_cpu_features()) && count < MAX_PEERS)
		peers[count++] = (struct peer){
			{ isal ? xasprintf("%s:%s", l->name, symbol) : l->name, f->run,
			  peers_symbol(symbol) },
			f->model, suffix->tiers
		};
	free(symbol);
}

void peers_load(const char *folder)
{
	void *(*allocator)(void);
	void (*aws_init)(void *allocator);

	peer_folder = folder;
	for_each_library(l) {
		char *path = xasprintf("%s/%s", folder ?: "/nonexistent", l->file);

		l->handle = dlopen(path, RTLD_NOW) ?: dlopen(l->file, RTLD_NOW);
		free(path);
	}
	allocator = peers_symbol("aws_default_allocator");
	aws_init = peers_symbol("aws_checksums_library_init");
	if (allocator && aws_init)
		aws_init(allocator());
	for (size_t i = 0; i < ARRAY_SIZE(isal_functions); i++)
		for (size_t s = 0; s < ARRAY_SIZE(isal_suffixes); s++)
			add_peer(&isal_functions[i], &isal_suffixes[s], true);
	for (size_t i = 0; i < ARRAY_SIZE(other_functions); i++)
		add_peer(&other_functions[i], isal_suffixes, false);
}

/* A library that cannot say its version has it in conda's records, or else in its file's name. */
static void print_version(const struct library *l)
{
	const char *(*version)(void) = l->version ? dlsym(l->handle, l->version) : NULL;
	char *pattern = xasprintf("%s/../conda-meta/%s-[0-9]*", peer_folder ?: "/nonexistent",
				  l->name);
	char path[PATH_MAX], real[PATH_MAX];
	glob_t records;

	if (version) {
		fputs(version(), stdout);
	} else if (!glob(pattern, 0, NULL, &records)) {
		const char *number = basename(records.gl_pathv[0]) + strlen(l->name) + 1;

		printf("%.*s", (int)strcspn(number, "-"), number);
		globfree(&records);
	} else if (!dlinfo(l->handle, RTLD_DI_ORIGIN, path)) {
		snprintf(path + strlen(path), sizeof(path) - strlen(path), "/%s", l->file);
		printf("(%s)", basename(realpath(path, real) ?: path));
	}
	free(pattern);
}

void peers_print_versions(void)
{
	fputs("Peers:", stdout);
	for_each_library(l) {
		if (!l->handle)
			continue;
		printf("  %s ", l->name);
		print_version(l);
	}
	putchar('\n');
}

/* A volatile load is kept, although nothing uses it. */
#define DEFINE_READ(name, bytes, attribute)					\
static noinline u64 attribute name(const u8 *p, size_t len)			\
{										\
	typedef u64 word __attribute__((__vector_size__(bytes))) __aligned(1);	\
										\
	_Pragma("GCC unroll 4")							\
	for (; len >= (bytes); p += (bytes), len -= (bytes))			\
		(void)*(const volatile word *)p;				\
	for (; len >= 8; p += 8, len -= 8)					\
		(void)*(const volatile u64 *)p;					\
	return 0;								\
}										\
DEFINE_RUN(run_##name, name(p, len))

DEFINE_READ(read16, 16, __attribute__(()))
#ifdef __x86_64__
DEFINE_READ(read32, 32, __attribute__((__target__("avx2"))))
DEFINE_READ(read64, 64, __attribute__((__target__("avx512f"))))
#else
#define run_read32 run_read16
#define run_read64 run_read16
#endif

struct contender read_contender(void)
{
	unsigned int cpu = crcx_cpu_features();
	struct contender c = { .name = "only reading", .run = run_read16 };

	if (cpu & CRCX_CPU_AVX2)
		c.run = run_read32;
	if (cpu & CRCX_CPU_AVX512)
		c.run = run_read64;
	return c;
}
