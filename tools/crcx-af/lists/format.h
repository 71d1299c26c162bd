/* SPDX-License-Identifier: GPL-2.0 */
/* The forms of a line, as it is written and read. */
#ifndef CRCX_AF_FORMAT_H
#define CRCX_AF_FORMAT_H

#include "core/model.h"

enum format { FORMAT_PLAIN, FORMAT_TAG, FORMAT_SFV, FORMAT_JSON, FORMAT_CKSUM, FORMAT_PART };

#define DEFAULT_MODEL	"CRC-32/ISO-HDLC"
#define CKSUM_MODEL	"CRC-32/CKSUM"
/* In the same format, "cksum -a crc32b" prints DEFAULT_MODEL as it is. */
#define CKSUM_CRC32B	"crc32b"

/* What cksum prints for @size bytes whose CRC is @value. POSIX's CRC goes on over the size. */
u32 cksum_value(const struct crcx_model *m, struct crcx_u128 value, u64 size);

#endif
