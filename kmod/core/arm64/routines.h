/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The arm64 implementations. */
#ifndef CRCX_CORE_ARM64_ROUTINES_H
#define CRCX_CORE_ARM64_ROUTINES_H

#include "../routine.h"

extern const struct crcx_routines crcx_arm64_crc32, crcx_pmull, crcx_pmull_eor3;

crcx_wide_routine crcx_wide_pmull_msb, crcx_wide_pmull_lsb;

#endif
