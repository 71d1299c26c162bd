/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The implementation xor, for CPUs without a carry-less multiplier. */
#ifndef CRCX_CORE_XOR_H
#define CRCX_CORE_XOR_H

#include "slice.h"

/* The fastest routines that serve any model and need no special instruction */
#ifdef CRCX_XOR
crcx_routine crcx_xor_msb, crcx_xor_lsb;
extern const struct crcx_routines crcx_xor_routines;
#define CRCX_PORTABLE_ROUTINES	CRCX_ORDERS(crcx_xor)
#else
#define CRCX_PORTABLE_ROUTINES	CRCX_ORDERS(crcx_slice8)
#endif

#endif
