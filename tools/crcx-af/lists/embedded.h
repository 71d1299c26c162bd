/* SPDX-License-Identifier: GPL-2.0 */
/* A CRC in a file's own name, as in "Show - 02 [CBF43926].mkv". */
#ifndef CRCX_AF_EMBEDDED_H
#define CRCX_AF_EMBEDDED_H

#include "core/model.h"

/* The last digest of @m in square or round brackets, after the last slash */
bool embedded_digest(const char *path, const struct crcx_model *m, struct crcx_u128 *value);

#endif
