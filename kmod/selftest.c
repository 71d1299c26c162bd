// SPDX-License-Identifier: GPL-2.0
/* The crypto manager has no test for our names, so each tfm tests itself. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/mm.h>
#include <linux/prandom.h>
#include <linux/printk.h>
#include <linux/slab.h>

#include "module.h"

#define PATTERN_SIZE 18000

/*
 * Between them these reach every loop and tail of the vector code. A wrong
 * 3-bit CRC is right one time in eight, so the long paths are taken repeatedly.
 */
static const u16 lengths[] = { 64, 127, 255, 701, 1100, 4001, 4096, 4199, 8500, PATTERN_SIZE };

static bool check_holds(const struct crcx *crc, struct crcx_u128 check)
{
	struct crcx_u128 reg;

	reg = crcx_fpu_update(crc, crc->start, CRCX_CHECK_MESSAGE, CRCX_CHECK_LEN);
	return u128_equal(crcx_final(crc, reg), check);
}

static bool vector_agrees(const struct crcx *crc, u8 *pattern)
{
	struct crcx_u128 expected = crc->start;
	unsigned int i, done = 0;
	struct rnd_state state;

	prandom_seed_state(&state, 1);
	prandom_bytes_state(&state, pattern, PATTERN_SIZE);
	for (i = 0; i < ARRAY_SIZE(lengths); done = lengths[i++]) {
		expected = crcx_by_tables(crc->tables, expected, pattern + done, lengths[i] - done);
		if (!u128_equal(crcx_fpu_update(crc, crc->start, pattern, lengths[i]), expected))
			return false;
	}
	return true;
}

int crcx_selftest(const char *name, const struct crcx *crc, const struct crcx_u128 *check)
{
	u8 *pattern;
	bool agrees;

	if (check && !check_holds(crc, *check)) {
		pr_err_ratelimited("%s: self-test failed: wrong check value\n", name);
		return -ELIBBAD;
	}
	if (!crc->impl->needs)
		return 0;

	/*
	 * The pattern is made anew for each test, so that an idle module does not hold its memory.
	 */
	pattern = kvmalloc(PATTERN_SIZE, GFP_KERNEL | __GFP_NOWARN);
	if (!pattern)
		return -ENOMEM;
	agrees = vector_agrees(crc, pattern);
	kvfree(pattern);
	if (!agrees) {
		pr_err_ratelimited("%s: self-test failed: %s and slice8 differ (try impl=slice8)\n",
				   name, crc->impl->name);
		return -ELIBBAD;
	}
	return 0;
}
