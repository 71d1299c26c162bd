/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* What this CPU can run. */
#ifndef CRCX_LIB_CPU_H
#define CRCX_LIB_CPU_H

#include "core/impl.h"
#include "why.h"

/* The CRCX_CPU_* features of this CPU that the kernel has enabled. */
unsigned int crcx_cpu_features(void);

/* The name in CRCX_IMPL, or NULL if that leaves the choice to us */
const char *crcx_forced_impl(void);

/* That implementation, or else the fastest. NULL if this CPU has none of that name. */
const struct crcx_impl *crcx_default_impl(struct crcx_why *why);

#endif
