/* SPDX-License-Identifier: GPL-2.0 */
/* What a search has found, best first. */
#ifndef CRCX_FRAME_ANSWERS_H
#define CRCX_FRAME_ANSWERS_H

#include "crcx-frame/algebra/preset.h"
#include "evidence.h"

#define MAX_ANSWERS 256

/**
 * struct answer - one explanation of the frames
 * @framing: with no handle
 * @entry: the catalogue's row, if it is that
 * @evidence: less the cost of the hypothesis
 * @fits: the set of the sample that is good
 * @asked_for: it fits every frame in the plain layout, and is from the catalogue or of the
 *	width that the user gave. Those are named however weak they are.
 * @repaired: the frames that it does not fit are one flipped bit from it, and that is evidence
 * @freedom: of the presets, if they were solved for
 * @rivalled: the bits of its evidence that another answer explains as well
 * @good: the number of frames that fit, in the whole capture
 */
struct answer {
	struct framing framing;
	const struct crcx_entry *entry;
	struct evidence evidence;
	u32 fits;
	bool asked_for, repaired;
	struct freedom freedom;
	double rivalled;
	size_t good;
};

struct answers {
	struct answer list[MAX_ANSWERS];
	unsigned int count;
};

/* An accident this good happens about once in 2^that captures. */
static inline double answer_bits(const struct answer *a)
{
	double noise = a->evidence.against_noise, kin = a->evidence.against_kin;

	return noise < kin ? noise : kin;
}

/* What may be said of it: the same, less what does not tell it from a rival */
static inline double answer_claim(const struct answer *a)
{
	return answer_bits(a) - a->rivalled;
}

/*
 * Weigh @a, whose evidence so far counts as more, against its @cost. Keep it if noise would
 * hardly explain it, unless a better answer says the same.
 */
void answers_offer(struct answers *answers, const struct sample *s, struct answer a, double cost);

/* Is there a CRC that leaves no room for doubt? With @complete, one that fits the whole sample? */
bool answers_settled(const struct answers *answers, const struct sample *s, bool complete);

#endif
