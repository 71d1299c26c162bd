/* SPDX-License-Identifier: GPL-2.0 */
/* Printing what identify found, as text or as JSON. */
#ifndef CRCX_FRAME_EXPLAIN_H
#define CRCX_FRAME_EXPLAIN_H

#include "remarks.h"

void explain(const struct subject *subject);

#endif
