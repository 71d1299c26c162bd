/* SPDX-License-Identifier: GPL-2.0 */
/* The frames of a capture in JSON, each cut into the parts that a check gives it. */
#ifndef CRCX_FRAME_LISTING_H
#define CRCX_FRAME_LISTING_H

#include "crcx-frame/frames/kinds.h"
#include "crcx-frame/read/capture.h"

/*
 * Print the member "list" of a JSON object: the first @most frames of each verdict. @marks are
 * those of @capture under @f. If no check was found, both are NULL.
 */
void print_json_list(const struct capture *capture, const struct framing *f,
		     const struct marks *marks, u64 most);

#endif
