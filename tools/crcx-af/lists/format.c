// SPDX-License-Identifier: GPL-2.0
/* The formats of a checksum list, and the value that cksum prints. */
#include "format.h"

u32 cksum_value(const struct crcx_model *m, struct crcx_u128 value, u64 size)
{
	bool posix = !m->refin;

	for (; posix && size; size >>= 8)
		value = crcx_bitwise(m, value, &(u8){ size & 0xff }, 1);
	return value.lo;
}
