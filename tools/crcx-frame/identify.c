// SPDX-License-Identifier: GPL-2.0
/* identify: which check do these frames carry, and where? */
#include <stdlib.h>

#include "commands.h"
#include "common/report.h"
#include "gather.h"
#include "report/explain.h"

/*
 * Each CAN ID takes a search of its own, so their number is limited. A real bus has a few hundred
 * at most.
 */
#define MOST_IDS	512
/* An answer for all IDs at once must have a smaller chance than this to serve for each. */
#define SHARED_CHANCE	1e-6

/* Equal frames stay in their order. */
static int by_content(const void *left, const void *right)
{
	const struct captured *a = *(const struct captured **)left;
	const struct captured *b = *(const struct captured **)right;

	return message_compare(&a->message, &b->message) ?: (a > b) - (a < b);
}

/*
 * Return the undamaged frames without repeats, in the order captured. The caller frees the array.
 */
static struct frames distinct_frames(const struct capture *capture)
{
	const struct captured **sorted = xcalloc(capture->count, sizeof(*sorted));
	struct message *list = xcalloc(capture->count, sizeof(*list));
	size_t count = 0;

	for (size_t i = 0; i < capture->count; i++)
		if (!capture->frames[i].cut_from)
			sorted[count++] = &capture->frames[i];
	qsort(sorted, count, sizeof(*sorted), by_content);
	for (size_t i = 0; i < count; i++)
		if (!i || message_compare(&sorted[i]->message, &sorted[i - 1]->message))
			list[sorted[i] - capture->frames] = sorted[i]->message;
	count = 0;
	for (size_t i = 0; i < capture->count; i++)
		if (list[i].len)
			list[count++] = list[i];
	free(sorted);
	return (struct frames){ list, count };
}

/* Report @found for the frames of @id. Returns whether a CRC was found. */
static bool report_findings(const struct options *opt, const struct knowledge *known,
			    const struct capture *capture, const struct findings *found, u32 id)
{
	bool any_crc = false;

	explain(&(struct subject){ known, opt->form, opt->json, id, capture, found });
	for (const struct answer *a = found->answers; a < found->answers + found->count; a++)
		any_crc |= !a->c.framing.sum &&
			   (a == found->answers || a->second || a->c.asked_for);
	return any_crc;
}

/* The IDs of @capture in the order of their first frames, to be freed. No ID counts as one. */
static u32 *list_ids(const struct capture *capture, size_t *count)
{
	u32 *ids = NULL;

	*count = 0;
	for (size_t i = 0; i < capture->count; i++) {
		size_t at = 0;

		while (at < *count && ids[at] != capture->frames[i].id)
			at++;
		if (at == MOST_IDS)
			usage_error("identify: the log passes the limit of %d IDs (try: --id HEX)",
				    MOST_IDS);
		if (at == *count)
			append(ids, *count, capture->frames[i].id);
	}
	return ids;
}

/* Report on the frames with @id: by a search of their own, unless @shared serves all IDs. */
static bool identify_id(const struct options *opt, const struct knowledge *known,
			const struct capture *all, u32 id, size_t id_count,
			const struct findings *shared)
{
	struct findings *own = NULL;
	struct capture part = { };
	struct frames frames;
	bool any_crc = false;

	for (size_t i = 0; i < all->count; i++)
		if (all->frames[i].id == id)
			capture_add(&part, all->frames[i]);
	frames = distinct_frames(&part);
	if (frames.count && !shared)
		own = search(&frames, known, id_count);
	if (frames.count)
		any_crc = report_findings(opt, known, &part, shared ?: own, id);
	if (own)
		findings_free(own);
	free((void *)frames.list);
	free(part.frames);
	return any_crc;
}

int run_identify(const struct options *opt)
{
	struct capture capture = gather_frames(opt);
	struct knowledge known = knowledge_for(opt, capture.frames->message.bits);
	struct frames frames = distinct_frames(&capture);
	size_t id_count;
	u32 *ids = list_ids(&capture, &id_count);
	struct findings *found = search(&frames, &known, id_count);
	bool shared = found->count && found->answers->good == frames.count &&
		      found->answers->chance < SHARED_CHANCE;
	bool any_crc = false;

	if (id_count == 1)
		any_crc = report_findings(opt, &known, &capture, found, 0);
	for (size_t i = 0; id_count > 1 && i < id_count; i++)
		any_crc |=
			identify_id(opt, &known, &capture, ids[i], id_count, shared ? found : NULL);
	findings_free(found);
	free((void *)frames.list);
	free(ids);
	capture_free(&capture);
	return any_crc ? EXIT_GOOD : EXIT_BAD;
}
