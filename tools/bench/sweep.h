/* SPDX-License-Identifier: GPL-2.0 */
/* The race over every short length. */
#ifndef CRCX_BENCH_SWEEP_H
#define CRCX_BENCH_SWEEP_H

#include "duel.h"

#define SWEEP_TO 2048

/* Print the worst ratios of every length up to SWEEP_TO, from @p and from an odd place after it. */
void sweep(const struct rules *rules, const struct crcx_entry *entry, const u8 *p);

#endif
