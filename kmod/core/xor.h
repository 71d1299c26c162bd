/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * The implementation xor, for CPUs without a carry-less multiplier. A short message runs the very
 * code of slice8, which hands a long one over.
 */
#ifndef CRCX_CORE_XOR_H
#define CRCX_CORE_XOR_H

#include "routine.h"

#ifdef CRCX_XOR
/* Make the routines of slice8 hand over those messages for @crc on which xor is faster. */
void crcx_xor_setup(struct crcx *crc);
#endif

#endif
