/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* Between names and models. */
#ifndef CRCX_LIB_NAMES_H
#define CRCX_LIB_NAMES_H

#include "ambiguous.h"
#include "core/catalogue.h"
#include "why.h"

/*
 * Find the entry called @name, which ends at a comma. If there is none, returns NULL and puts the
 * nearest names in @why.
 */
const struct crcx_entry *crcx_look_up(const char *name, struct crcx_why *why);

/* The catalogue's row with these parameters, or NULL. */
const struct crcx_entry *crcx_identify(const struct crcx_model *m);

/* The first row with this polynomial, or NULL. */
const struct crcx_entry *crcx_find_generator(unsigned int width, struct crcx_u128 poly);

#endif
