/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/* The catalogue's notation for a model, read and written. */
#ifndef CRCX_LIB_NOTATION_H
#define CRCX_LIB_NOTATION_H

#include <string.h>

#include "core/catalogue.h"
#include "why.h"

/* Room for any model's parameters as text */
#define CRCX_NOTATION_SIZE 192

/* Is @text meant as parameters, and not as a name? */
static inline bool crcx_is_notation(const char *text)
{
	return strpbrk(text, "=,");
}

/*
 * Parse text such as "width=16 poly=0x1021" into @m, and verify any check= field. @text is
 * overwritten. Returns false with the reason in @why.
 */
bool crcx_notation_parse(struct crcx_model *m, char *text, struct crcx_why *why);

/*
 * Is the polynomial of @m a known one in another notation? Source code often has it bit-reversed,
 * and tables of Hamming distances use Koopman's notation. If so, this writes advice to @hint.
 */
bool crcx_is_other_form(const struct crcx_model *m, struct crcx_why *hint);

/* "width=16 poly=0x1021 ... xorout=0x0000", with @separator between the fields. */
char *crcx_notation(char text[CRCX_NOTATION_SIZE], const struct crcx_model *m, char separator);

/*
 * Return the name of @m if the catalogue has it. Otherwise write its parameters to @text as one
 * word, and return @text.
 */
const char *crcx_label(char text[CRCX_NOTATION_SIZE], const struct crcx_model *m);

#endif
