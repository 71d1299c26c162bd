// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>

#include "common/memory.h"
#include "known.h"
#include "search.h"

/* An answer is left out if the best is 2^this times likelier. */
#define FAR_BEHIND	8
#define MOST_SHOWN	8

static size_t count_good(const struct frames *frames, struct framing f)
{
	struct crcx_crc *crc = f.sum ? NULL : open_crc(&f.model);
	size_t good = 0;

	f.crc = crc;
	for (size_t i = 0; i < frames->count; i++)
		good += frame_is_good(&f, &frames->list[i]);
	crcx_close(crc);
	return good;
}

/* Does one of the first @count answers fit every frame that @a does, and others too? */
static bool is_outdone(const struct answers *answers, unsigned int count, const struct answer *a)
{
	for (const struct answer *b = answers->list; b < answers->list + count; b++)
		if (b->fits != a->fits && !(a->fits & ~b->fits) && answer_bits(b) >= answer_bits(a))
			return true;
	return false;
}

/* Test the answers on the whole capture, and keep those that a reader needs. */
static void sift(struct answers *answers, const struct frames *frames)
{
	unsigned int kept = 0;
	double best = -1e9;

	for (struct answer *a = answers->list; a < answers->list + answers->count; a++) {
		bool always = a->asked_for && a->entry;

		if (!always && (kept >= MOST_SHOWN || answer_bits(a) < best - FAR_BEHIND ||
				is_outdone(answers, kept, a)))
			continue;
		a->good = count_good(frames, a->framing);
		if (2 * a->good <= frames->count && !a->repaired)
			continue;
		best = MAX(best, answer_bits(a));
		answers->list[kept++] = *a;
	}
	answers->count = kept;
}

/*
 * While no bit carries, a sum and an XOR are the same, so one is no evidence against the
 * other. A checksum is then only as sure as it is ahead of another family's.
 */
static void weigh_rival_sums(struct answers *answers)
{
	for (struct answer *a = answers->list; a < answers->list + answers->count; a++) {
		double bits = answer_bits(a);

		for (const struct answer *b = answers->list; b < answers->list + answers->count;
		     b++)
			if (a->framing.sum && b->framing.sum && b->fits == a->fits &&
			    strcmp(a->framing.sum->family, b->framing.sum->family))
				a->rivalled = MAX(a->rivalled, MIN(bits, answer_bits(b)));
	}
}

struct findings *search(const struct frames *frames, bool ascii, unsigned int width)
{
	struct findings *found = xcalloc(1, sizeof(*found));
	const struct sample *s = &found->sample;

	sample_take(&found->sample, frames, ascii);
	sites_list(&found->sites, s);
	try_catalogue(&found->answers, s, &found->sites, width);
	found->solved = !answers_settled(&found->answers, s, false);
	if (found->solved) {
		try_checksums(&found->answers, s, &found->sites, width);
		found->solving = try_algebra(&found->answers, s, &found->sites, width);
	}
	weigh_rival_sums(&found->answers);
	sift(&found->answers, frames);
	return found;
}

void findings_free(struct findings *found)
{
	sample_free(&found->sample);
	free(found->sites.list);
	free(found);
}
