/* SPDX-License-Identifier: GPL-2.0 */
/* S3's composite checksum: the CRC of the digests of the parts, one after the other. */
#ifndef CRCX_AF_COMPOSITE_H
#define CRCX_AF_COMPOSITE_H

#include "core/model.h"

/* The composite with one more part. That of no parts is crcx_empty(). */
static inline struct crcx_u128 composite_add(const struct crcx_model *m, struct crcx_u128 composite,
					     struct crcx_u128 part)
{
	u8 digest[CRCX_MAX_DIGEST];

	u128_put_be(part, digest, crcx_digest_size(m));
	return crcx_bitwise(m, composite, digest, crcx_digest_size(m));
}

#endif
