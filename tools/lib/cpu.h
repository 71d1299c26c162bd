/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* What this CPU can run. */
#ifndef CRCX_LIB_CPU_H
#define CRCX_LIB_CPU_H

#include "core/impl.h"
#include "why.h"

/* The CRCX_CPU_* features of this CPU that the kernel has enabled. */
unsigned int crcx_cpu_features(void);

/* Return the name in the variable CRCX_IMPL, or NULL if it is unset, empty or "auto". */
const char *crcx_forced_impl(void);

/*
 * Return the implementation that CRCX_IMPL names, or else the fastest. If this CPU has none of that
 * name, returns NULL with the reason in @why.
 */
const struct crcx_impl *crcx_default_impl(struct crcx_why *why);

#endif
