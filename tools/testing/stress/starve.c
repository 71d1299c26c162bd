// SPDX-License-Identifier: GPL-2.0
/*
 * Let each allocation of an operation fail in turn, and all after it too:
 * kvzalloc() would get past a single failure.
 */
#include <fcntl.h>
#include <stdlib.h>
#include <sys/mman.h>

#include "stress.h"

static int fail_nth, make_it_fail;

static bool set(int fd, unsigned long value)
{
	char text[24];

	return pwrite(fd, text, sprintf(text, "%lu", value), 0) > 0;
}

/* Returns what @operation does. *@reached says if there was an @nth allocation. */
static int starved(int (*operation)(void), unsigned long nth, bool *reached)
{
	char left[24] = "";
	int err;

	if (!set(fail_nth, nth) || !set(make_it_fail, 1))
		abort();
	err = operation();
	if (!set(make_it_fail, 0) || pread(fail_nth, left, sizeof(left) - 1, 0) < 0 ||
	    !set(fail_nth, 0))
		abort();
	*reached = *left == '0';
	return err;
}

static bool sweep(const char *name, int (*operation)(void))
{
	unsigned long nth, failures = 0;
	bool reached = true;

	fail_nth = open("/proc/self/fail-nth", O_RDWR);
	make_it_fail = open("/proc/self/make-it-fail", O_RDWR);
	/* A page fault of ours must not be among the allocations. */
	REQUIRE(!operation() && !mlockall(MCL_CURRENT | MCL_FUTURE), "%s: %s", name,
		strerror(errno));
	for (nth = 1; reached; nth++) {
		int err = starved(operation, nth, &reached);

		REQUIRE(err != -EDOM && (!err || reached), "%s, %lu: %s", name, nth,
			strerror(-err));
		failures += err != 0;
		err = operation();
		REQUIRE(!err, "%s, after %lu: %s", name, nth, strerror(-err));
	}
	printf("%s: %lu of %lu attempts failed\n", name, failures, nth - 1);
	return failures;
}

static int hash_through(const char *name, const struct crcx_model *m, bool keyed)
{
	int err, bound = afalg_bind(name);

	if (bound < 0)
		return bound;
	err = (keyed ? afalg_set_model(bound, m) : 0) ?: try_hash(bound, m, noise, 5000);
	close(bound);
	return err;
}

static int use_named(void)
{
	return hash_through("crc64-xz", &crcx_find("crc64-xz")->model, false);
}

static int use_custom(void)
{
	return hash_through("crcx-custom", &crcx_find("crc24-ble")->model, true);
}

bool starve_sockets(unsigned long unused)
{
	return sweep("named", use_named) && sweep("custom", use_custom);
}

/* A load that fails and leaves a name registered makes the next one fail. */
static int load_and_unload(void)
{
	return load_module("algs=crc32,crc8,crcx-custom") ?: unload_module();
}

bool starve_loading(unsigned long unused)
{
	return sweep("loading", load_and_unload);
}
