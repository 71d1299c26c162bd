/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The reason for a refusal. It needs no allocation, so giving one cannot fail. */
#ifndef CRCX_LIB_WHY_H
#define CRCX_LIB_WHY_H

#include "core/types.h"

struct crcx_why {
	char text[320];
};

/* Write the reason into @why. Returns false, so that a caller can return the result directly. */
__printf(2, 3) bool crcx_refuse(struct crcx_why *why, const char *format, ...);

#endif
