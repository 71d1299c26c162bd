/* SPDX-License-Identifier: GPL-2.0 */
/* What a reader of identify's answers must also know. */
#ifndef CRCX_FRAME_REMARKS_H
#define CRCX_FRAME_REMARKS_H

#include "crcx-frame/read/capture.h"
#include "crcx-frame/search/search.h"

/**
 * struct subject - a search, and what it was of
 * @known: what the user said
 * @form: the form of the input
 * @json: the report is JSON
 * @id: the CAN ID of the frames plus HAS_ID, if the capture was split by ID; or 0
 * @capture: the frames, with their repeats
 * @found: the result
 * @reading_options: NULL, or the options with which verify reads the input as it was read here.
 *	Spaces separate them, and they hold no character that a shell or JSON needs quoted.
 * @listed: the number of --list, or 0
 */
struct subject {
	const struct knowledge *known;
	enum paste_form form;
	bool json;
	u32 id;
	const struct capture *capture;
	const struct findings *found;
	const char *reading_options;
	u64 listed;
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

/* If the frames do not decide for @a, add why not, and what to capture next. */
void add_doubts(struct texts *texts, const struct subject *subject, const struct answer *a);

/* What the search left out, and without an answer, what to try next */
struct texts remarks_on_search(const struct subject *subject);

#endif
