// SPDX-License-Identifier: GPL-2.0
/* Turns the options -a and --model into a model, and opens it. */
#include <stdlib.h>

#include "lib/cpu.h"
#include "lib/numbers.h"
#include "memory.h"
#include "models.h"
#include "report.h"

static char *spec_from_name(struct spec *spec, const char *name)
{
	struct crcx_why why;
	const struct crcx_entry *entry = crcx_look_up(name, &why);

	if (!entry)
		return xasprintf("%s (see: crcx-af --list)", why.text);
	*spec = spec_of(entry);
	return NULL;
}

static char *spec_from_notation(struct spec *spec, const char *text)
{
	char *copy = xstrdup(text);
	struct crcx_why why;
	bool good = crcx_notation_parse(&spec->model, copy, &why);

	spec->entry = NULL;
	free(copy);
	if (good)
		return NULL;
	return xasprintf("%s%s", why.text, strchr(text, '=') ? "" : " (for a name, use -a)");
}

char *spec_from_label(struct spec *spec, const char *label)
{
	return crcx_is_notation(label) ? spec_from_notation(spec, label) :
					 spec_from_name(spec, label);
}

struct spec spec_from_name_option(const char *name)
{
	struct spec spec;

	refuse_option("-a", spec_from_name(&spec, name));
	if (crcx_other_meanings(name))
		report("%.*s is %s in the catalogue; the name is also used for %s",
		       (int)strcspn(name, ","), name, spec.entry->name, crcx_other_meanings(name));
	return spec;
}

/*
 * Warn if @m's polynomial is a known one in another notation. Source code often has it
 * bit-reversed, and tables of Hamming distances use Koopman's notation.
 */
static void hint_at_other_form(const struct crcx_model *m)
{
	struct crcx_u128 reversed = u128_reflect(m->poly, m->width);
	struct crcx_u128 koopman = u128_low(u128_xor(u128_shl(m->poly, 1), u128_from(1)), m->width);
	char given[DIGITS_SIZE], meant[DIGITS_SIZE];

	if (crcx_find_generator(m->width, m->poly) || !u128_bit(m->poly, m->width - 1))
		return;
	crcx_format_hex(given, m->poly, m->width);
	if (crcx_find_generator(m->width, reversed))
		report("hint: 0x%s is 0x%s reversed; if that is meant, give reversed=0x%s for poly",
		       given, crcx_format_hex(meant, reversed, m->width), given);
	else if (crcx_find_generator(m->width, koopman))
		report("hint: 0x%s is 0x%s in Koopman's form; if that is meant, give koopman=0x%s for poly",
		       given, crcx_format_hex(meant, koopman, m->width), given);
}

struct spec spec_from_model_option(const char *text)
{
	struct spec spec;

	refuse_option("--model", spec_from_notation(&spec, text));
	/*
	 * A narrow polynomial gets no such hint, because too many of them match a known one by
	 * chance.
	 */
	if (spec.model.width >= 8 && strcasestr(text, "poly") && !strcasestr(text, "check"))
		hint_at_other_form(&spec.model);
	return spec;
}

struct crcx_crc *open_crc(const struct crcx_model *m)
{
	struct crcx_why why;
	const struct crcx_impl *impl = crcx_default_impl(&why);

	if (!impl)
		usage_error("%s", why.text);
	return must_have(crcx_open_model(m, impl));
}
