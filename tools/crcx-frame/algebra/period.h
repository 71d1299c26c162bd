/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The period of a polynomial, which is the shortest distance at which two flipped bits go
 * unnoticed.
 */
#ifndef CRCX_FRAME_PERIOD_H
#define CRCX_FRAME_PERIOD_H

#include "factor.h"

/* The least n above 0 with x^n = 1, modulo the product of all @factors but x */
struct crcx_u128 period_of(const struct factors *factors);

#endif
