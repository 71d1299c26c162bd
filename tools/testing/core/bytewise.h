/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The reference, a byte at a time. Under an emulator, the bit-by-bit one would take most of a run.
 *
 * The shift register is linear. So a byte's step is the sum of the shifted register, of what the
 * register's top byte feeds back, and of what the input byte adds. The last two are tabled.
 */
#ifndef CRCX_TESTING_BYTEWISE_H
#define CRCX_TESTING_BYTEWISE_H

#include "kunit/shared/reference.h"

/* Like ref_update(). The tables of the latest model are kept. */
static inline struct crcx_u128 bytewise_update(const struct crcx_model *m, struct crcx_u128 reg,
					       const u8 *data, size_t len)
{
	const unsigned int top = m->width > 8 ? m->width - 8 : 0;
	static struct crcx_u128 feedback[256], input[256];
	static struct crcx_model latest;

	if (!crcx_model_equal(m, &latest)) {
		for (unsigned int i = 0; i < 256; i++) {
			const u8 zero = 0, byte = i;

			feedback[i] = ref_update(m, u128_shl(u128_from(i), top), &zero, 1);
			input[i] = ref_update(m, u128_from(0), &byte, 1);
		}
		latest = *m;
	}
	for (; len--; data++)
		reg = u128_xor(u128_xor(u128_shl(reg, 8), input[*data]),
			       feedback[u128_shr(reg, top).lo & 0xff]);
	return reg;
}

#endif
