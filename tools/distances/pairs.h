/* SPDX-License-Identifier: GPL-2.0 */
/* The long search, which wide polynomials need. */
#ifndef CRCX_DISTANCES_PAIRS_H
#define CRCX_DISTANCES_PAIRS_H

#include "core/distances.h"

/* Go on with @s until about @effort pairs of columns have been looked at. */
void search_by_pairs(struct crcx_search *s, u64 effort);

#endif
