// SPDX-License-Identifier: GPL-2.0
/* Keys for crcx-custom from an unprivileged process, whose cgroup is /keys. */
#include <linux/if_alg.h>
#include <stdlib.h>
#include <sys/socket.h>

#include "kunit/shared/custom-key.h"
#include "stress.h"

#define HELD		40
/* The slice tables alone of a 64-bit model */
#define TABLE_BYTES	(8 * 256 * 8)
/* The kernel counts in batches of 64 pages for each CPU, and frees sockets late. */
#define SLACK		(HELD * TABLE_BYTES / 2)

static long charged(void)
{
	FILE *file = fopen("/sys/fs/cgroup/keys/memory.stat", "r");
	long bytes = -1;
	char line[80];

	if (!file)
		return -1;
	while (fgets(line, sizeof(line), file) && sscanf(line, "kernel %ld", &bytes) != 1)
		;
	fclose(file);
	return bytes;
}

/* The counters lag, so wait until they are from @least to @most above @base. */
static bool charge_settles(long base, long least, long most)
{
	for (int tries = 0; charged() - base < least || charged() - base > most; tries++) {
		REQUIRE(tries < 100, "%ld bytes more are charged, not %ld to %ld", charged() - base,
			least, most);
		usleep(200000);
	}
	return true;
}

static bool one_key(int bound, u64 *seed)
{
	struct crcx_model m = ref_random_model(seed, 1 + ref_below(seed, 128));
	bool valid = ref_below(seed, 2);
	u8 key[TEST_KEY_ROOM];
	unsigned int len;
	int err;

	test_key_make(key, &m);
	len = valid ? TEST_KEY_SIZE : test_key_spoil(key, seed);
	err = setsockopt(bound, SOL_ALG, ALG_SET_KEY, key, len) ? errno : 0;
	REQUIRE(err == (valid ? 0 : EINVAL), "width %u, %u bytes: %s", m.width, len, strerror(err));
	err = try_hash(bound, &m, noise, 1 + ref_below(seed, 1000));
	REQUIRE(err == (valid ? 0 : -ENOKEY), "width %u: %s", m.width, strerror(-err));
	return true;
}

static bool send_keys(u64 keys)
{
	long base = charged();
	int held[HELD];
	u64 seed = 1;

	for (int i = 0; i < HELD; i++) {
		struct crcx_model m = ref_random_model(&seed, 64);

		held[i] = afalg_bind("crcx-custom");
		REQUIRE(held[i] >= 0 && !afalg_set_model(held[i], &m), "%s", strerror(errno));
	}
	REQUIRE(charge_settles(base, HELD * TABLE_BYTES, 4 * HELD * TABLE_BYTES), "while held");
	while (keys--)
		if (!one_key(held[keys % HELD], &seed))
			return false;
	for (int i = 0; i < HELD; i++)
		close(held[i]);
	return charge_settles(base, -base, SLACK);
}

bool stress_keys(unsigned long keys)
{
	return reap(spawn(send_keys, keys));
}
