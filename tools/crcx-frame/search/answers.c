// SPDX-License-Identifier: GPL-2.0
#include "answers.h"
#include "common/memory.h"

#define BEYOND_DOUBT 24

/* The evidence that noise must not reach. One frame has little to give, and many have plenty. */
static double least_evidence(unsigned int frames)
{
	return MIN(2.5 + 4 * (frames - 1), 24);
}

/* The catalogue's plain matches come first, the widest first. */
static bool is_better(const struct answer *a, const struct answer *b)
{
	bool first = a->asked_for && a->entry;

	if (first != (b->asked_for && b->entry))
		return first;
	if (first)
		return a->framing.model.width > b->framing.model.width;
	return answer_bits(a) > answer_bits(b) + 1e-6;
}

/* One generator or checksum can fit in several layouts, where they differ in what never changes. */
static bool says_the_same(const struct answer *a, const struct answer *b)
{
	const struct framing *f = &a->framing, *g = &b->framing;

	if (a->asked_for && a->entry && b->asked_for && b->entry)
		return false;
	if (f->sum || g->sum)
		return f->sum == g->sum;
	if (a->entry && b->entry)
		return a->entry == b->entry;
	return crcx_tables_shared(&f->model, &g->model);
}

static void drop(struct answers *answers, unsigned int i)
{
	memmove(&answers->list[i], &answers->list[i + 1],
		(--answers->count - i) * sizeof(*answers->list));
}

void answers_offer(struct answers *answers, const struct sample *s, struct answer a, double cost)
{
	struct evidence e = evidence_of(s, &a.framing, a.fits);
	unsigned int i;

	a.framing.crc = NULL;
	a.evidence.against_noise += e.against_noise - cost;
	a.evidence.against_kin += e.against_kin - cost;
	if (!a.asked_for && a.evidence.against_noise < least_evidence(s->count))
		return;
	for (i = answers->count; i--;) {
		const struct answer *old = &answers->list[i];

		if (!says_the_same(&a, old))
			continue;
		/* A plain match of the catalogue stays, but hides nothing that is far likelier. */
		if (old->asked_for && old->entry && answer_bits(&a) > answer_bits(old) + 1)
			continue;
		if (!is_better(&a, old))
			return;
		drop(answers, i);
	}
	i = answers->count;
	while (i && is_better(&a, &answers->list[i - 1]))
		i--;
	if (i == MAX_ANSWERS)
		return;
	answers->count = MIN(answers->count + 1, MAX_ANSWERS);
	memmove(&answers->list[i + 1], &answers->list[i], (answers->count - 1 - i) * sizeof(a));
	answers->list[i] = a;
}

bool answers_settled(const struct answers *answers, const struct sample *s, bool complete)
{
	for (const struct answer *a = answers->list; a < answers->list + answers->count; a++)
		if (!a->framing.sum && answer_bits(a) >= BEYOND_DOUBT &&
		    (!complete || (unsigned int)__builtin_popcount(a->fits) == s->count))
			return true;
	return false;
}
