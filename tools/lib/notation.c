// SPDX-License-Identifier: GPL-2.0
/* The catalogue's notation for a model, read and written. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common/digits.h"
#include "common/report.h"
#include "common/text.h"
#include "notation.h"

#define SEPARATORS SPACES ","

enum field { WIDTH, POLY, INIT, XOROUT, CHECK, RESIDUE, REFIN, REFOUT, NAME, FIELDS };

static const char * const field_names[FIELDS] = {
	"width", "poly", "init", "xorout", "check", "residue", "refin", "refout", "name",
};

/* Cut @text into the values of its fields. */
static char *split(char *text, const char *values[FIELDS])
{
	while (*(text += strspn(text, SEPARATORS))) {
		int len = strcspn(text, "=" SEPARATORS), f;
		char *value = text + len + strspn(text + len, " ");

		if (*value != '=')
			return xasprintf("\"%.*s\" is not FIELD=VALUE (for a name, use -a)",
					 MIN(len, 64), text);
		value += 1 + strspn(value + 1, " ");
		text[len] = 0;
		for (f = 0; f < FIELDS && strcasecmp(text, field_names[f]); f++)
			;
		if (f == FIELDS)
			return xasprintf("%.64s: no such field (there are: %s)", text,
					 "width poly init refin refout xorout check residue name");
		if (values[f])
			return xasprintf("%s: given twice", field_names[f]);
		values[f] = value;
		text = *value == '"' ? strchrnul(value + 1, '"') : value;
		text += strcspn(text, SEPARATORS);
		if (*text)
			*text++ = 0;
	}
	return NULL;
}

static char *parse_number(enum field f, const char *text, unsigned int width,
			  struct crcx_u128 *value)
{
	const char *digits = text;
	unsigned int bits;

	*value = u128_from(0);
	if (!text)
		return NULL;
	/* 1021 could be meant either way, so only one digit may go without 0x. */
	if (!strncasecmp(text, "0x", 2))
		digits += 2;
	else if (strlen(text) != 1)
		digits = "";
	if (!parse_hex_number(digits, value, &bits))
		return xasprintf("%s: \"%.64s\" is not a hex number that starts with 0x",
				 field_names[f], text);
	if (bits > width + (f == POLY))
		return xasprintf("%s: %.64s does not fit in a width of %u bits", field_names[f],
				 text, width);
	*value = u128_low(*value, width);
	return NULL;
}

static char *parse_flag(enum field f, const char *text, bool *value)
{
	if (!text)
		return NULL;
	*value = !strcasecmp(text, "true") || !strcmp(text, "1");
	if (*value || !strcasecmp(text, "false") || !strcmp(text, "0"))
		return NULL;
	return xasprintf("%s: \"%.64s\" is neither true nor false", field_names[f], text);
}

static char *parse_fields(struct crcx_model *m, const char *values[FIELDS])
{
	struct crcx_u128 check, residue;
	char hex[DIGITS_SIZE], *error;
	u64 width;

	if (!values[WIDTH] || !values[POLY])
		return xasprintf("%s: missing (example: 'width=16 poly=0x1021')",
				 values[WIDTH] ? "poly" : "width");
	if (!parse_decimal(values[WIDTH], &width) || !width || width > CRCX_MAX_WIDTH)
		return xasprintf("width: \"%.64s\" is not a number from 1 to %d", values[WIDTH],
				 CRCX_MAX_WIDTH);
	m->width = width;
	error = parse_number(POLY, values[POLY], width, &m->poly) ?:
		parse_number(INIT, values[INIT], width, &m->init) ?:
		parse_number(XOROUT, values[XOROUT], width, &m->xorout) ?:
		parse_number(CHECK, values[CHECK], width, &check) ?:
		parse_number(RESIDUE, values[RESIDUE], width, &residue) ?:
		parse_flag(REFIN, values[REFIN], &m->refin) ?:
		parse_flag(REFOUT, values[REFOUT] ?: values[REFIN], &m->refout);
	if (error || !values[CHECK] || u128_equal(check, spec_check(m)))
		return error;
	return xasprintf("check: these parameters give 0x%s for \"%s\", not %.64s",
			 format_number(hex, spec_check(m), width), CRCX_CHECK_MESSAGE,
			 values[CHECK]);
}

char *spec_from_parameters(struct spec *spec, const char *text)
{
	const char *values[FIELDS] = { };
	char *copy = xstrdup(text), *error;

	*spec = (struct spec){ };
	error = split(copy, values) ?: parse_fields(&spec->model, values);
	free(copy);
	return error;
}

char *spec_from_label(struct spec *spec, const char *label)
{
	if (strpbrk(label, "=,"))
		return spec_from_parameters(spec, label);
	return spec_from_name(spec, label);
}

char *spec_parameters(char text[SPEC_TEXT_SIZE], const struct crcx_model *m, char separator)
{
	char poly[DIGITS_SIZE], init[DIGITS_SIZE], xorout[DIGITS_SIZE], *p;

	snprintf(text, SPEC_TEXT_SIZE, "width=%u poly=0x%s init=0x%s refin=%s refout=%s xorout=0x%s",
		 m->width, format_number(poly, m->poly, m->width),
		 format_number(init, m->init, m->width), m->refin ? "true" : "false",
		 m->refout ? "true" : "false", format_number(xorout, m->xorout, m->width));
	for (p = text; *p; p++)
		if (*p == ' ')
			*p = separator;
	return text;
}

const struct crcx_entry *spec_identify(const struct crcx_model *m)
{
	const struct crcx_entry *entry;

	crcx_for_each_entry(entry)
		if (crcx_model_equal(&entry->model, m))
			return entry;
	return NULL;
}

const char *spec_label(char text[SPEC_TEXT_SIZE], const struct crcx_model *m)
{
	const struct crcx_entry *entry = spec_identify(m);

	return entry ? entry->name : spec_parameters(text, m, ',');
}

struct crcx_u128 spec_compute(const struct crcx_model *m, const void *data, size_t len)
{
	struct crcx_u128 term = crcx_term(m, m->init);

	for (const u8 *p = data; len--; p++)
		term = crcx_times_x(m, u128_xor(term, crcx_flip(m, u128_from(*p))), 8);
	return crcx_term_to_value(m, term);
}
