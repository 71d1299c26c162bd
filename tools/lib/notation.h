/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Models as users write them: a name, or parameters in the catalogue's notation.
 * Like every parser of the tools, these return NULL, or a message to be freed.
 */
#ifndef CRCX_LIB_NOTATION_H
#define CRCX_LIB_NOTATION_H

#include "core/catalogue.h"

/* Room for any model's parameters as text */
#define SPEC_TEXT_SIZE 192

/**
 * struct spec - the model that a user asked for
 * @model: the parameters
 * @entry: the catalogue's row, if it was asked for by name
 */
struct spec {
	struct crcx_model model;
	const struct crcx_entry *entry;
};

static inline struct spec spec_of(const struct crcx_entry *entry)
{
	return (struct spec){ entry->model, entry };
}

/* The name ends at a comma. The message lists the nearest names. */
char *spec_from_name(struct spec *spec, const char *name);

/* The same for -a: it stops the program on an error, and warns of a misleading name. */
struct spec spec_from_option(const char *name);

/* "width=16 poly=0x1021 ...". A check= is verified. */
char *spec_from_parameters(struct spec *spec, const char *text);

/* Either of the two, as spec_label() writes them. */
char *spec_from_label(struct spec *spec, const char *label);

/* "width=16 poly=0x1021 ... xorout=0x0000", with @separator between the fields. */
char *spec_parameters(char text[SPEC_TEXT_SIZE], const struct crcx_model *m, char separator);

/* One word for @m: its name if it has one, or else its parameters, written to @text. */
const char *spec_label(char text[SPEC_TEXT_SIZE], const struct crcx_model *m);

/* The catalogue's row with these parameters, or NULL. */
const struct crcx_entry *spec_identify(const struct crcx_model *m);

/* The CRC of a few bytes, without tables. */
struct crcx_u128 spec_compute(const struct crcx_model *m, const void *data, size_t len);

static inline struct crcx_u128 spec_check(const struct crcx_model *m)
{
	return spec_compute(m, CRCX_CHECK_MESSAGE, CRCX_CHECK_LEN);
}

#endif
