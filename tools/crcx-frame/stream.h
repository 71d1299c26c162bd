/* SPDX-License-Identifier: GPL-2.0 */
/* Files of any length, in constant memory. An error ends the program. */
#ifndef CRCX_FRAME_STREAM_H
#define CRCX_FRAME_STREAM_H

#include "core/model.h"

/* Copy the file to standard output, and return its CRC. */
struct crcx_u128 stream_copy(const char *path, const struct crcx_model *m);

/* Put a digest's worth of last bytes in @tail, and get the CRC of the rest. Fails if too short. */
bool stream_split(const char *path, const struct crcx_model *m, struct crcx_u128 *value, u8 *tail);

/* Read up to @size bytes, and return their number. */
size_t stream_start(const char *path, u8 *bytes, size_t size);

#endif
