/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* Names that mean different CRCs in different libraries. */
#ifndef CRCX_LIB_AMBIGUOUS_H
#define CRCX_LIB_AMBIGUOUS_H

/*
 * Return the other CRCs that @name is used for, as text for a warning, or NULL if the name has only
 * one meaning. @name ends at a comma. The text is static.
 */
const char *crcx_other_meanings(const char *name);

#endif
