/* SPDX-License-Identifier: GPL-2.0 */
/* What the suites share. */
#ifndef CRCX_KUNIT_SUPPORT_H
#define CRCX_KUNIT_SUPPORT_H

#include <kunit/test.h>
#include <linux/mm.h>

#include "../kmod/compat.h"
#include "../kmod/module.h"
#include "compat.h"
#include "shared/custom-key.h"
#include "shared/reference.h"

/* Each of these lasts until the end of the test, or fails the test. */
struct crypto_shash *crcx_test_tfm(struct kunit *test, const char *name);
/* @size seeded random bytes, a multiple of the page size, before an unmapped page */
u8 *crcx_test_buffer(struct kunit *test, size_t size);

/* Free a tfm before the test ends. */
void crcx_test_drop(struct kunit *test, struct crypto_shash *tfm);

/* Generators for KUNIT_CASE_PARAM(): struct crcx_entry, and struct crcx_impl */
CRCX_KUNIT_GENERATOR(crcx_test_entries);
CRCX_KUNIT_GENERATOR(crcx_test_impls);

/* The implementation that is this case's parameter. Skips the case if it cannot run. */
const struct crcx_impl *crcx_test_impl(struct kunit *test);

/* Let @tfm run @impl, with byte planes wherever that has them. */
void crcx_test_use(struct crypto_shash *tfm, const struct crcx_impl *impl);

#endif
