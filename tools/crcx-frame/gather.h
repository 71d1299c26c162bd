/* SPDX-License-Identifier: GPL-2.0 */
/* The frames that identify is given, from its options, operands and files. */
#ifndef CRCX_FRAME_GATHER_H
#define CRCX_FRAME_GATHER_H

#include "options.h"

/* The limits of a capture. They keep the search within seconds, and its memory within reason. */
#define LONGEST_FRAME	(1 << 20)
#define MOST_FRAMES	1000000
#define MOST_BYTES	(256 << 20)

/* All of bits or all of bytes, and at least one. Anything else ends the program. */
struct capture gather_frames(const struct options *opt);

#endif
