/* SPDX-License-Identifier: GPL-2.0 */
/* From scored candidates to the answers that a reader needs. */
#ifndef CRCX_FRAME_SEARCH_RANK_H
#define CRCX_FRAME_SEARCH_RANK_H

#include "search.h"

/* Do the fields of @a and @b overlap in a typical frame of @s? */
bool fields_overlap(const struct framing *a, const struct framing *b, const struct sample *s);

/*
 * The answers of @found are in falling order of score. Merge those that say the same, give each
 * its chance, test it on the whole capture, and drop those that are not worth naming.
 */
void rank_answers(struct findings *found);

#endif
