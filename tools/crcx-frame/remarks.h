/* SPDX-License-Identifier: GPL-2.0 */
/* What a reader of identify's answers must also know. */
#ifndef CRCX_FRAME_REMARKS_H
#define CRCX_FRAME_REMARKS_H

#include "capture.h"
#include "options.h"
#include "search/search.h"

/* A search, and what it was of. @distinct counts the frames without their repeats. */
struct subject {
	const struct options *opt;
	const struct capture *capture;
	size_t distinct;
	const struct findings *found;
};

/* Strings, in order. It starts as zeros. */
struct texts {
	char **list;
	size_t count;
};

#define texts_add(texts, ...) append((texts)->list, (texts)->count, xasprintf(__VA_ARGS__))
void texts_free(struct texts *texts);

/* What the frames leave open about one answer */
struct texts remarks_on_answer(const struct subject *subject, const struct answer *a);

/* What the search left out, and without an answer, what to try next */
struct texts remarks_on_search(const struct subject *subject);

#endif
