/* SPDX-License-Identifier: GPL-2.0 */
/* Making the core ready to run in a process. */
#ifndef CRCX_LIB_CPU_H
#define CRCX_LIB_CPU_H

#include "core/crc.h"

/* The CRCX_CPU_* features of this CPU that the kernel has enabled. */
unsigned int cpu_features(void);

/* Build the tables of @m and set @crc up. A NULL @impl means the fastest. */
void crc_open(struct crcx *crc, const struct crcx_model *m, const struct crcx_impl *impl);
void crc_close(struct crcx *crc);

#endif
