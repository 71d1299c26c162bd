/* SPDX-License-Identifier: GPL-2.0 */
/* The interfaces that only the tests use and that differ between kernels. Kbuild probes them. */
#ifndef CRCX_KUNIT_COMPAT_H
#define CRCX_KUNIT_COMPAT_H

#include <linux/hrtimer.h>

#ifndef CRCX_HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

/* Declares a generator of parameters for KUNIT_CASE_PARAM(). */
#ifdef CRCX_GENERATOR_TAKES_TEST
#define CRCX_KUNIT_GENERATOR(name) \
	const void *name(struct kunit *test, const void *prev, char *desc)
#else
#define CRCX_KUNIT_GENERATOR(name) const void *name(const void *prev, char *desc)
#endif

#endif
