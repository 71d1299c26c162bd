/* SPDX-License-Identifier: GPL-2.0 */
/* Trying the checks that have names, at every site. @width is the only one to try, or 0. */
#ifndef CRCX_FRAME_KNOWN_H
#define CRCX_FRAME_KNOWN_H

#include "answers.h"
#include "sites.h"

void try_catalogue(struct answers *answers, const struct sample *s, const struct sites *sites,
		   unsigned int width);
void try_checksums(struct answers *answers, const struct sample *s, const struct sites *sites,
		   unsigned int width);

#endif
