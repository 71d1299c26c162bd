// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Reads and writes a model in the catalogue's notation, such as "width=16 poly=0x1021". */
#include <stdio.h>

#include "names.h"
#include "notation.h"
#include "numbers.h"

/* Is @text the lower-case @word, in any case? Unlike strcasecmp(), this ignores the locale. */
static bool is_word(const char *text, const char *word)
{
	for (; *word; text++, word++)
		if (*text != *word && *text != *word - 'a' + 'A')
			return false;
	return !*text;
}

#define SEPARATORS SPACES ","

enum field {
	WIDTH, POLY, INIT, REFIN, REFOUT, XOROUT, CHECK, RESIDUE, NAME, REVERSED, KOOPMAN,
	NONDIRECT, FIELDS
};

static const char * const field_names[FIELDS] = {
	"width", "poly", "init", "refin", "refout", "xorout", "check", "residue", "name",
	"reversed", "koopman", "nondirect",
};

/* The text of each field or NULL, and once it is read, the width */
struct fields {
	const char *text[FIELDS];
	unsigned int width;
	struct crcx_why *why;
};

static bool split(struct fields *fields, char *text)
{
	while (*(text += strspn(text, SEPARATORS))) {
		int len = strcspn(text, "=" SEPARATORS), f;
		char *value = text + len + strspn(text + len, " ");

		if (*value != '=')
			return crcx_refuse(fields->why, "\"%.*s\" is not FIELD=VALUE", len < 64 ? len : 64,
					   text);
		value += 1 + strspn(value + 1, " ");
		text[len] = 0;
		for (f = 0; f < FIELDS && !is_word(text, field_names[f]); f++)
			;
		if (f == FIELDS)
			return crcx_refuse(fields->why, "%.64s: no such field (there are: %s %s)",
					   text,
					   "width poly init refin refout xorout check residue name",
					   "reversed koopman nondirect");
		if (fields->text[f])
			return crcx_refuse(fields->why, "%s: given twice", field_names[f]);
		fields->text[f] = value;
		text = *value == '"' ? value + 1 + strcspn(value + 1, "\"") : value;
		text += strcspn(text, SEPARATORS);
		if (*text)
			*text++ = 0;
	}
	return true;
}

/* A field that is not there leaves *@value as it is. */
static bool parse_number(const struct fields *fields, enum field f, struct crcx_u128 *value)
{
	const char *text = fields->text[f], *digits = text;
	unsigned int bits;

	if (!text)
		return true;
	/* "1021" could be meant as decimal or as hex, so only a single digit may go without 0x. */
	if (text[0] == '0' && (text[1] == 'x' || text[1] == 'X'))
		digits += 2;
	else if (strlen(text) != 1)
		digits = "";
	if (!crcx_parse_hex(digits, strlen(digits), value, &bits))
		return crcx_refuse(fields->why,
				   "%s: \"%.64s\" is not a hex number that starts with 0x",
				   field_names[f], text);
	if (bits > fields->width + (f == POLY))
		return crcx_refuse(fields->why, "%s: %.64s does not fit in a width of %u bits",
				   field_names[f], text, fields->width);
	if (f == KOOPMAN && bits < fields->width)
		return crcx_refuse(fields->why, "koopman: %.64s has %u bits, and must have all %u",
				   text, bits, fields->width);
	*value = u128_low(*value, fields->width);
	return true;
}

static bool parse_flag(const struct fields *fields, enum field f, bool *value)
{
	const char *text = fields->text[f];

	if (!text)
		return true;
	*value = is_word(text, "true") || !strcmp(text, "1");
	if (*value || is_word(text, "false") || !strcmp(text, "0"))
		return true;
	return crcx_refuse(fields->why, "%s: \"%.64s\" is neither true nor false", field_names[f],
			   text);
}

static bool parse_generator(struct fields *fields, struct crcx_model *m)
{
	const char * const *text = fields->text;
	int forms = !!text[POLY] + !!text[REVERSED] + !!text[KOOPMAN];
	u64 width;

	if (!text[WIDTH] || !forms)
		return crcx_refuse(fields->why, "%s: missing (example: 'width=16 poly=0x1021')",
				   text[WIDTH] ? "poly" : "width");
	if (forms > 1)
		return crcx_refuse(fields->why, "give only one of poly, reversed and koopman");
	if (!crcx_parse_decimal(text[WIDTH], &width) || !width || width > CRCX_MAX_WIDTH)
		return crcx_refuse(fields->why, "width: \"%.64s\" is not a number from 1 to %d",
				   text[WIDTH], CRCX_MAX_WIDTH);
	fields->width = width;
	m->width = width;
	if (!parse_number(fields, POLY, &m->poly) || !parse_number(fields, REVERSED, &m->poly) ||
	    !parse_number(fields, KOOPMAN, &m->poly))
		return false;
	if (text[REVERSED])
		m->poly = u128_reflect(m->poly, width);
	/* Koopman keeps the top term, and leaves out the term 1. */
	if (text[KOOPMAN])
		m->poly = u128_low(u128_xor(u128_shl(m->poly, 1), u128_from(1)), width);
	return true;
}

static bool parse_preset(const struct fields *fields, struct crcx_model *m)
{
	if (fields->text[INIT] && fields->text[NONDIRECT])
		return crcx_refuse(fields->why, "give only one of init and nondirect");
	if (!parse_number(fields, INIT, &m->init) || !parse_number(fields, NONDIRECT, &m->init))
		return false;
	/*
	 * A non-direct preset is shifted in ahead of the message, where init is XORed onto its
	 * first bits.
	 */
	if (fields->text[NONDIRECT])
		m->init = crcx_term_bits(m, crcx_times_x(m, crcx_term(m, m->init), m->width));
	return true;
}

bool crcx_notation_parse(struct crcx_model *m, char *text, struct crcx_why *why)
{
	struct fields fields = { .why = why };
	struct crcx_u128 check = { }, residue;
	char hex[DIGITS_SIZE];

	*m = (struct crcx_model){ };
	if (!split(&fields, text) || !parse_generator(&fields, m) || !parse_preset(&fields, m) ||
	    !parse_number(&fields, XOROUT, &m->xorout) || !parse_number(&fields, CHECK, &check) ||
	    !parse_number(&fields, RESIDUE, &residue) || !parse_flag(&fields, REFIN, &m->refin))
		return false;
	m->refout = m->refin;
	if (!parse_flag(&fields, REFOUT, &m->refout))
		return false;
	if (!fields.text[CHECK] || u128_equal(check, crcx_check_value(m)))
		return true;
	return crcx_refuse(why, "check: these parameters give 0x%s for \"%s\", not %.64s",
			   crcx_format_hex(hex, crcx_check_value(m), m->width), CRCX_CHECK_MESSAGE,
			   fields.text[CHECK]);
}

char *crcx_notation(char text[CRCX_NOTATION_SIZE], const struct crcx_model *m, char separator)
{
	char poly[DIGITS_SIZE], init[DIGITS_SIZE], xorout[DIGITS_SIZE];

	snprintf(text, CRCX_NOTATION_SIZE,
		 "width=%u poly=0x%s init=0x%s refin=%s refout=%s xorout=0x%s", m->width,
		 crcx_format_hex(poly, m->poly, m->width), crcx_format_hex(init, m->init, m->width),
		 m->refin ? "true" : "false", m->refout ? "true" : "false",
		 crcx_format_hex(xorout, m->xorout, m->width));
	for (char *p = text; *p; p++)
		if (*p == ' ')
			*p = separator;
	return text;
}

const char *crcx_label(char text[CRCX_NOTATION_SIZE], const struct crcx_model *m)
{
	const struct crcx_entry *entry = crcx_identify(m);

	return entry ? entry->name : crcx_notation(text, m, ',');
}

bool crcx_is_other_form(const struct crcx_model *m, struct crcx_why *hint)
{
	struct crcx_u128 reversed = u128_reflect(m->poly, m->width);
	struct crcx_u128 koopman = u128_low(u128_xor(u128_shl(m->poly, 1), u128_from(1)), m->width);
	char given[DIGITS_SIZE], meant[DIGITS_SIZE];

	/* Too many narrow polynomials match a known one by chance. */
	if (m->width < 8 || crcx_find_generator(m->width, m->poly) ||
	    !u128_bit(m->poly, m->width - 1))
		return false;
	crcx_format_hex(given, m->poly, m->width);
	if (crcx_find_generator(m->width, reversed))
		snprintf(hint->text, sizeof(hint->text),
			 "0x%s is 0x%s reversed; if that is meant, give reversed=0x%s for poly",
			 given, crcx_format_hex(meant, reversed, m->width), given);
	else if (crcx_find_generator(m->width, koopman))
		snprintf(hint->text, sizeof(hint->text),
			 "0x%s is 0x%s in Koopman's form; if that is meant, give koopman=0x%s for poly",
			 given, crcx_format_hex(meant, koopman, m->width), given);
	else
		return false;
	return true;
}
