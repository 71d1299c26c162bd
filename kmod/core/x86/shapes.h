/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* What planes.S and the C code agree on. */
#ifndef CRCX_CORE_X86_SHAPES_H
#define CRCX_CORE_X86_SHAPES_H

/* The rows that the loop keeps in registers. An even number, as other registers take turns. */
#define CRCX_RING		8

/*
 * The shapes of the byte-plane loop, fastest first: SHAPE(planes, folds, lags)
 *
 * folds	1 if a row has a folded vector before its plane vector
 * lags		a hex digit for each plane, from CRCX_RING down: how many rows on it lies
 */
#define CRCX_SHAPES(SHAPE)	\
	SHAPE(1, 0, 0x8)	\
	SHAPE(2, 0, 0x84)	\
	SHAPE(3, 0, 0x864)	\
	SHAPE(4, 0, 0x8763)	\
	SHAPE(5, 0, 0x87643)	\
	SHAPE(8, 1, 0x87654321)

#define CRCX_LAG(planes, lags, k) (((lags) >> (4 * ((planes) - 1 - (k)))) & 15)

/* Offsets in struct crcx_planes */
#define CRCX_PLANES_MATRIX	0
#define CRCX_PLANES_FOLD	64
#define CRCX_PLANES_SKEW	80

#endif
