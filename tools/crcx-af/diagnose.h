/* SPDX-License-Identifier: GPL-2.0 */
#ifndef CRCX_AF_DIAGNOSE_H
#define CRCX_AF_DIAGNOSE_H

#include "lib/notation.h"

/* Why kernel_bind() failed for @spec with the errno @err, and what to do next. */
const char *diagnose(const struct spec *spec, int err);

#endif
