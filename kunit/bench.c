// SPDX-License-Identifier: GPL-2.0
/*
 * crypto_shash_digest() of 4 KiB, beside the kernel's own CRCs. Under UML the
 * figures leave out saving the FPU state, and those CRCs are the generic ones.
 * Under emulation they mean nothing.
 */
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/sizes.h>

#include "support.h"

#define CALLS	2000
#define ROUNDS	15

static bool bench;
module_param(bench, bool, 0);
MODULE_PARM_DESC(bench, "run the KUnit benchmark");

static const char * const names[] = {
	"crc32", "crc32c", "crc32-iso-hdlc", "crc32-iscsi", "crc16-t10-dif", "crc64-nvme",
};

static u64 time_calls(struct kunit *test, struct crypto_shash *tfm, const u8 *buffer)
{
	SHASH_DESC_ON_STACK(desc, tfm);
	u64 start = ktime_get_ns();
	u8 digest[CRCX_MAX_DIGEST];
	int i, err = 0;

	desc->tfm = tfm;
	for (i = 0; i < CALLS; i++)
		err |= crypto_shash_digest(desc, buffer, SZ_4K, digest);
	KUNIT_ASSERT_EQ(test, err, 0);
	return max_t(u64, ktime_get_ns() - start, 1);
}

static void digest_4k(struct kunit *test)
{
	struct crypto_shash *tfms[ARRAY_SIZE(names)];
	u64 best[ARRAY_SIZE(names)];
	unsigned int i, round;
	const u8 *buffer;

	if (!bench)
		kunit_skip(test, "a benchmark: pass crcx.bench=1");
	buffer = crcx_test_buffer(test, PAGE_ALIGN(SZ_4K));
	for (i = 0; i < ARRAY_SIZE(names); i++) {
		tfms[i] = crcx_test_tfm(test, names[i]);
		best[i] = U64_MAX;
	}
	for (round = 0; round < ROUNDS; round++) {
		for (i = 0; i < ARRAY_SIZE(names); i++)
			best[i] = min(best[i], time_calls(test, tfms[i], buffer));
		cond_resched();
	}

	kunit_info(test, "crcx uses %s", crcx_chosen_impl->name);
	for (i = 0; i < ARRAY_SIZE(names); i++)
		kunit_info(test, "%-22s %7llu MB/s, %6llu%% of %s",
			   crypto_shash_driver_name(tfms[i]),
			   div64_u64(1000ULL * SZ_4K * CALLS, best[i]),
			   div64_u64(100 * best[0], best[i]), names[0]);
}

static struct kunit_case cases[] = {
	KUNIT_CASE_SLOW(digest_4k),
	{ }
};

static struct kunit_suite suite = { .name = "crcx-bench", .test_cases = cases };
kunit_test_suite(suite);
