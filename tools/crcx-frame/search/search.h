/* SPDX-License-Identifier: GPL-2.0 */
/* From a capture to the checks that explain it. */
#ifndef CRCX_FRAME_SEARCH_H
#define CRCX_FRAME_SEARCH_H

#include "solve.h"

/**
 * struct findings - the result
 * @answers: those worth naming, best first
 * @sample: the frames that were searched
 * @sites: the layouts
 * @solved: a CRC without a name was looked for
 * @solving: how that went
 */
struct findings {
	struct answers answers;
	struct sample sample;
	struct sites sites;
	bool solved;
	struct solving solving;
};

/* @width is the only one to try, or 0. The result is to be freed. */
struct findings *search(const struct frames *frames, bool ascii, unsigned int width);
void findings_free(struct findings *found);

#endif
