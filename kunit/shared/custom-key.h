/* SPDX-License-Identifier: GPL-2.0 */
/* Keys for crcx-custom, good and bad, laid out by offset as the manual gives them. */
#ifndef CRCX_KUNIT_CUSTOM_KEY_H
#define CRCX_KUNIT_CUSTOM_KEY_H

#include "reference.h"

#define TEST_KEY_SIZE	56
/* A spoiled key may be longer. */
#define TEST_KEY_ROOM	(2 * TEST_KEY_SIZE)

static inline void test_key_make(u8 *key, const struct crcx_model *m)
{
	__builtin_memset(key, 0, TEST_KEY_ROOM);
	key[0] = 1;
	key[1] = m->width;
	key[2] = m->refin + 2 * m->refout;
	u128_put_be(m->poly, key + 8, 16);
	u128_put_be(m->init, key + 24, 16);
	u128_put_be(m->xorout, key + 40, 16);
}

/* Make a good key invalid in one way. Returns the length to send. */
static inline unsigned int test_key_spoil(u8 *key, u64 *seed)
{
	unsigned int bit, width = key[1];

	switch (ref_below(seed, width < 128 ? 6 : 5)) {
	case 0:
		return (TEST_KEY_SIZE + 1 + ref_below(seed, TEST_KEY_ROOM - 1)) % TEST_KEY_ROOM;
	case 1:
		key[0] = 2 + ref_below(seed, 255);	/* 256 is 0 */
		break;
	case 2:
		key[1] = 129 + ref_below(seed, 128);	/* likewise */
		break;
	case 3:
		key[2] |= 4 << ref_below(seed, 6);
		break;
	case 4:
		key[3 + ref_below(seed, 5)] = 1 + ref_below(seed, 255);
		break;
	default:
		bit = width + ref_below(seed, 128 - width);
		key[8 + 16 * ref_below(seed, 3) + 15 - bit / 8] |= 1 << bit % 8;
	}
	return TEST_KEY_SIZE;
}

#endif
