/* SPDX-License-Identifier: GPL-2.0 */
/* How much it says that some frames fit a framing. */
#ifndef CRCX_FRAME_EVIDENCE_H
#define CRCX_FRAME_EVIDENCE_H

#include "sample.h"

/**
 * struct evidence - in bits: that many frames would fit about once in 2^bits times
 * @against_noise: if the fields were random
 * @against_kin: if they held another linear check. Frames that are sums or shifts of each
 *	other then fit all together or not at all, and those of a counter are.
 */
struct evidence {
	double against_noise, against_kin;
};

/* For the frames in the set @fits. It allows for the choice of that set. */
struct evidence evidence_of(const struct sample *s, const struct framing *f, u32 fits);

#endif
