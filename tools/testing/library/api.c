// SPDX-License-Identifier: GPL-2.0
/* libcrcx.so through its public header, against the reference. */
#include <errno.h>
#include <malloc.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "kunit/shared/reference.h"
#include "lib/libcrcx.h"
#include "testing/tap.h"

#define MODBUS "width=16 poly=0x8005 init=0xffff refin=true"

static u8 message[5000];
static u64 seed = 1;

/* The library allocates only with this function. The call that makes @countdown 0 fails. */
static unsigned int countdown, allocations;

static bool may_allocate(void)
{
	allocations++;
	return !countdown || --countdown;
}

int posix_memalign(void **memory, size_t alignment, size_t size)
{
	*memory = may_allocate() ? memalign(alignment, size) : NULL;
	return *memory ? 0 : ENOMEM;
}

static struct crcx_model model_of(const struct crcx_crc *crc)
{
	const struct crcx_parameters *p = crcx_parameters(crc);

	return (struct crcx_model){
		{ p->poly.low, p->poly.high },
		{ p->init.low, p->init.high },
		{ p->xorout.low, p->xorout.high },
		p->width,
		p->refin,
		p->refout,
		p->flush,
		p->byteswap,
	};
}

/* Of the first @bits bits of the message, and then @zeros zero bytes */
static struct crcx_wide reference(const struct crcx_model *m, size_t bits, size_t zeros)
{
	struct crcx_u128 reg = ref_update(m, m->init, message, bits / 8);
	u8 digest[CRCX_MAX_DIGEST];

	for (size_t i = 0; i < bits % 8; i++)
		ref_shift(m, &reg, message[bits / 8] >> (m->refin ? i : 7 - i) & 1);
	for (size_t i = 0; i < 8 * zeros; i++)
		ref_shift(m, &reg, false);
	ref_final(m, reg, digest);
	reg = u128_get_be(digest, crcx_digest_size(m));
	return (struct crcx_wide){ reg.lo, reg.hi };
}

static bool same(struct crcx_wide a, struct crcx_wide b)
{
	return a.low == b.low && a.high == b.high;
}

static bool every_function_agrees(const struct crcx_crc *crc, const struct crcx_model *m,
				  size_t len)
{
	size_t cut = ref_below(&seed, len + 1), rest = len - cut,
	       bits = ref_below(&seed, 8 * rest + 1);
	struct crcx_wide head = reference(m, 8 * cut, 0), whole = reference(m, 8 * len, 0);
	struct crcx_wide padded = reference(m, 8 * cut, rest),
			 ragged = reference(m, 8 * cut + bits, 0);
	struct crcx_wide tail = crcx_wide_sum(crc, message + cut, rest);
	const u8 *p = message + cut;

	REQUIRE(same(crcx_wide_sum(crc, message, len), whole), "sum");
	REQUIRE(same(crcx_wide_extend(crc, head, p, rest), whole), "extend");
	REQUIRE(same(crcx_wide_concat(crc, head, tail, rest), whole), "concat");
	REQUIRE(same(crcx_wide_extend_bits(crc, head, p, bits), ragged), "%zu bits", bits);
	REQUIRE(same(crcx_wide_extend_zeros(crc, head, rest), padded), "zeros");
	REQUIRE(crcx_sum(crc, message, len) == whole.low, "sum");
	if (m->width > 64)
		return true;
	REQUIRE(crcx_extend(crc, head.low, p, rest) == whole.low, "extend");
	REQUIRE(crcx_extend(crc, head.low | ~1ULL << (m->width - 1), p, rest) == whole.low,
		"stray bits");
	REQUIRE(crcx_extend(crc, head.low, NULL, 0) == head.low, "no data");
	REQUIRE(crcx_concat(crc, head.low, tail.low, rest) == whole.low, "concat");
	REQUIRE(crcx_extend_bits(crc, head.low, p, bits) == ragged.low, "%zu bits", bits);
	REQUIRE(crcx_extend_zeros(crc, head.low, rest) == padded.low, "zeros");
	return true;
}

static bool try_handle(struct crcx_crc *crc, const struct crcx_model *m)
{
	allocations = 0;
	for (size_t longest = 1; longest < sizeof(message); longest *= 4)
		REQUIRE(every_function_agrees(crc, m, ref_below(&seed, longest)), "%s",
			crcx_parameters(crc)->name);
	REQUIRE(same(crcx_wide_sum(crc, "123456789", 9), crcx_parameters(crc)->check), "check");
	crcx_close(crc);
	return !allocations;
}

static bool the_catalogue(void)
{
	size_t i;

	for (i = 0; crcx_catalogue_name(i); i++) {
		struct crcx_crc *crc = crcx_open(crcx_catalogue_name(i));
		struct crcx_model m;

		REQUIRE(crc && !strcmp(crcx_parameters(crc)->name, crcx_catalogue_name(i)), "%zu",
			i);
		m = model_of(crc);
		if (!try_handle(crc, &m))
			return false;
	}
	return i >= 116;
}

static bool model_lines(void)
{
	for (unsigned int width = 1; width <= 128; width++) {
		struct crcx_model m = ref_random_model(&seed, width);
		struct crcx_crc *crc;
		char line[256];

		snprintf(line, sizeof(line),
			 "width=%u poly=0x%llx%016llx init=0x%llx%016llx %s%llx%016llx %s%d %s%d",
			 width, m.poly.hi, m.poly.lo, m.init.hi, m.init.lo, "xorout=0x",
			 m.xorout.hi, m.xorout.lo, "refin=", m.refin, "refout=", m.refout);
		crc = crcx_open(line);
		REQUIRE(crc && try_handle(crc, &m), "%s", line);
	}
	return true;
}

/* x^(8 n) has period 2^32 - 1 in n for CRC-32. 0x2144df1c is zlib's value of four zero bytes. */
static bool zeros_of_any_length(void)
{
	struct crcx_crc *crc = crcx_open("crc32");
	uint64_t value = crcx_extend_zeros(crc, 0, 4 + 0xffffffffULL * 0xffffffff);

	crcx_close(crc);
	return value == 0x2144df1c;
}

static bool is_refused(const char *text, int errnum, const char *reason)
{
	char why[200], brief[4];

	REQUIRE(!crcx_open(text) && errno == errnum, "%s", reason);
	REQUIRE(!crcx_open_why(text, why, sizeof(why)) && strstr(why, reason), "%s", why);
	REQUIRE(!crcx_open_why(text, brief, sizeof(brief)) && strlen(brief) == 3, "%s", reason);
	return true;
}

static bool refusals_have_reasons(void)
{
	crcx_close(NULL);
	return is_refused("modbsu", ENOENT, "nearest: CRC-16/MODBUS") &&
	       is_refused("", ENOENT, "no CRC is called") && is_refused(NULL, EINVAL, "no name") &&
	       is_refused("crc32,crc8", EINVAL, "is not FIELD=VALUE") &&
	       is_refused("width=8 poly=0x207", EINVAL, "poly: 0x207 does not fit") &&
	       is_refused(MODBUS " check=0x0000", EINVAL, "give 0x4b37");
}

static bool failed_allocations_are_errors(void)
{
	for (unsigned int nth = 1; nth <= 2; nth++) {
		countdown = nth;
		REQUIRE(!crcx_open(MODBUS) && errno == ENOMEM, "allocation %u", nth);
	}
	return true;
}

static bool the_environment_forces_an_implementation(void)
{
	struct crcx_crc *crc;
	bool good;

	setenv("CRCX_IMPL", "slice8", 1);
	crc = crcx_open("crc32c");
	good = crc && !strcmp(crcx_implementation(crc), "slice8");
	crcx_close(crc);
	setenv("CRCX_IMPL", "fastest", 1);
	good = good && is_refused("crc32c", ENOTSUP, "CRCX_IMPL=fastest");
	unsetenv("CRCX_IMPL");
	return good;
}

/* Returns NULL if a value was wrong. */
static void *hash_often(void *crc)
{
	struct crcx_model m = model_of(crc);
	uint64_t expected = reference(&m, 8 * sizeof(message), 0).low;

	for (int i = 0; i < 20000; i++)
		if (crcx_sum(crc, message, sizeof(message)) != expected)
			return NULL;
	return crc;
}

static bool threads_share_a_handle(void)
{
	struct crcx_crc *crc = crcx_open("crc64nvme");
	pthread_t threads[4];
	void *result;

	for (size_t i = 0; i < ARRAY_SIZE(threads); i++)
		REQUIRE(!pthread_create(&threads[i], NULL, hash_often, crc), "no thread");
	for (size_t i = 0; i < ARRAY_SIZE(threads); i++)
		REQUIRE(!pthread_join(threads[i], &result) && result, "thread %zu", i);
	crcx_close(crc);
	return true;
}

int main(void)
{
	ref_fill(&seed, message, sizeof(message));
	RUN(the_catalogue);
	RUN(model_lines);
	RUN(zeros_of_any_length);
	RUN(refusals_have_reasons);
	RUN(failed_allocations_are_errors);
	RUN(the_environment_forces_an_implementation);
	RUN(threads_share_a_handle);
	return 0;
}
