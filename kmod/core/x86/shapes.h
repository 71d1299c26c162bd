/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* What planes.S and the C code agree on. */
#ifndef CRCX_CORE_X86_SHAPES_H
#define CRCX_CORE_X86_SHAPES_H

/*
 * The shapes of the byte-plane loop, fastest first:
 * SHAPE(planes, folded vectors in a row, plane vectors in a row, shortest message on Zen 5)
 */
#define CRCX_SHAPES(SHAPE)	\
	SHAPE(1, 0, 8, 1024)	\
	SHAPE(2, 0, 5, 1152)	\
	SHAPE(3, 0, 3, 1152)	\
	SHAPE(4, 0, 3, 1408)	\
	SHAPE(5, 0, 3, 1792)	\
	SHAPE(8, 2, 1, 2688)

#define CRCX_MAX_PLANES		8

/* Offsets in struct crcx_planes */
#define CRCX_PLANES_MATRIX	0
#define CRCX_PLANES_FOLD	64
#define CRCX_PLANES_SKEW	80

#endif
