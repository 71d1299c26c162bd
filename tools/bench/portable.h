/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CRCX_BENCH_PORTABLE_H
#define CRCX_BENCH_PORTABLE_H

#include "core/types.h"

/* Print the speed of xor over that of slice8, for messages of the @count @sizes at @p. */
void race_portable(const u8 *p, const size_t *sizes, unsigned int count);

#endif
