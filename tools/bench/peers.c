// SPDX-License-Identifier: GPL-2.0
#include <isa-l/crc.h>
#include <isa-l/crc64.h>
#include <libdeflate.h>
#include <lzma.h>
#include <zlib.h>

#include "lib/cpu.h"
#include "peers.h"

#ifdef __x86_64__
/* ISA-L exports its 128-bit routines, and declares only some. */
#define DECLARE_128(function, suffix) extern typeof(function) function##suffix
#define TIER_128(function, suffix) function##suffix
#else
#define DECLARE_128(function, suffix) extern typeof(function) function
#define TIER_128(function, suffix) function
#endif

/* @call makes the catalogue's value from the function @f. */
#define DEFINE_ISAL(f, suffix, call)			\
	DECLARE_128(f, suffix);				\
	DEFINE_RUN(run_##f, call(f))			\
	DEFINE_RUN(run_##f##_128, call(TIER_128(f, suffix)))	\
	DEFINE_RUN(run_##f##_table, call(f##_base))

#define FROM_ZERO(f)	f(0, (u8 *)p, len)
#define FROM_ONES(f)	(~f(~0ULL, p, len))
#define ISCSI(f)	(~f((u8 *)p, len, ~0U))

DEFINE_ISAL(crc16_t10dif, _02, FROM_ZERO)
DEFINE_ISAL(crc32_gzip_refl, _by8_02, FROM_ZERO)
DEFINE_ISAL(crc32_ieee, _02, FROM_ZERO)
DEFINE_ISAL(crc32_iscsi, _01, ISCSI)
DEFINE_ISAL(crc64_ecma_refl, _by8, FROM_ZERO)
DEFINE_ISAL(crc64_ecma_norm, _by8, FROM_ZERO)
DEFINE_ISAL(crc64_iso_refl, _by8, FROM_ZERO)
DEFINE_ISAL(crc64_jones_refl, _by8, FROM_ONES)

#define ISAL(f, model) { "isa-l:" #f, model, { run_##f, run_##f##_128, run_##f##_table } }

const struct peer isal_peers[] = {
	ISAL(crc16_t10dif, "CRC-16/T10-DIF"),
	ISAL(crc32_gzip_refl, "CRC-32/ISO-HDLC"),
	ISAL(crc32_ieee, "CRC-32/BZIP2"),
	ISAL(crc32_iscsi, "CRC-32/ISCSI"),
	ISAL(crc64_ecma_refl, "CRC-64/XZ"),
	ISAL(crc64_ecma_norm, "CRC-64/WE"),
	ISAL(crc64_iso_refl, "CRC-64/GO-ISO"),
	ISAL(crc64_jones_refl, "CRC-64/REDIS"),
	{ }
};

DEFINE_RUN(run_libdeflate, libdeflate_crc32(0, p, len))
DEFINE_RUN(run_zlib, crc32_z(0, p, len))
DEFINE_RUN(run_lzma32, lzma_crc32(p, len, 0))
DEFINE_RUN(run_lzma64, lzma_crc64(p, len, 0))

const struct peer other_peers[] = {
	{ "libdeflate", "CRC-32/ISO-HDLC", { run_libdeflate } },
	{ "zlib", "CRC-32/ISO-HDLC", { run_zlib } },
	{ "liblzma", "CRC-32/ISO-HDLC", { run_lzma32 } },
	{ "liblzma", "CRC-64/XZ", { run_lzma64 } },
	{ }
};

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
