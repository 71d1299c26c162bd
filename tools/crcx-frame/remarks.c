// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>

#include "common/memory.h"
#include "remarks.h"

/* Evidence, in bits, below which frames that are far from noise have too little variety */
#define HEDGED 20

void texts_free(struct texts *texts)
{
	while (texts->count)
		free(texts->list[--texts->count]);
	free(texts->list);
}

static const char *unit_name(const struct sample *s)
{
	return s->bits ? "bit" : "byte";
}

static bool has_one_length(const struct subject *subject, const struct answer *a)
{
	const struct capture *c = subject->capture;
	size_t len = 0;

	for (const struct message *frame = c->frames; frame < c->frames + c->count; frame++) {
		if (frame->len == len || !frame_is_good(&a->framing, frame))
			continue;
		if (len)
			return false;
		len = frame->len;
	}
	return true;
}

/* The catalogue's row of this polynomial, and of this bit order if there is one */
static const struct crcx_entry *relative_of(const struct crcx_model *m)
{
	const struct crcx_entry *e;

	crcx_for_each_entry(e)
		if (crcx_tables_shared(&e->model, m))
			return e;
	return crcx_find_generator(m->width, m->poly);
}

static bool has_constant_start(const struct sample *s, const struct framing *f)
{
	size_t from = f->layout.from.units;

	return sample_is_constant(s, FROM_START(from), 1) ||
	       (from && sample_is_constant(s, FROM_START(from - 1), 1));
}

/* Any one frame of a second length fits some init, even if it was cut or damaged. */
static bool rests_on_one_frame(const struct sample *s, u32 fits)
{
	size_t middle = s->frames[s->count / 2].len;
	unsigned int others = 0;

	for (unsigned int i = 0; i < s->count; i++)
		others += fits >> i & 1 && s->frames[i].len != middle;
	return others == 1;
}

static void remark_on_solution(struct texts *t, const struct sample *s, const struct answer *a)
{
	const struct crcx_model *m = &a->framing.model;
	const struct crcx_entry *relative = relative_of(m);
	unsigned int equal = a->freedom.equal_bits;

	if (a->freedom.free_bits > equal)
		texts_add(t,
			  "init and xorout are not fixed: add a frame of %zu %ss, or any one %s %s",
			  s->frames->len + 1, unit_name(s), unit_name(s), "longer than another");
	else if (equal)
		texts_add(t, "%u other choice%s of init and xorout would give the same CRCs",
			  (1U << equal) - 1, equal > 1 ? "s" : "");
	if (rests_on_one_frame(s, a->fits) && !is_usual_preset(m->init, m->width))
		texts_add(t,
			  "init and xorout rest on the one frame of another length, if that is whole");
	if (relative)
		texts_add(t, "the polynomial is that of %s, with another %s", relative->name,
			  relative->model.refin == m->refin ? "preset" : "preset or bit order");
	if (has_constant_start(s, &a->framing) || !is_usual_preset(m->init, m->width) ||
	    !is_usual_preset(m->xorout, m->width))
		texts_add(t, "a constant header, or a hidden ID that is covered but not sent, %s",
			  "cannot be told from init or xorout");
}

struct texts remarks_on_answer(const struct subject *subject, const struct answer *a)
{
	const struct sample *s = &subject->found->sample;
	const struct framing *f = &a->framing;
	struct texts t = { };

	if (!a->entry && !f->sum)
		remark_on_solution(&t, s, a);
	if (a->entry && s->count > 1 && has_one_length(subject, a))
		texts_add(&t, "frames of one length do not fix the preset: %s",
			  "another init and xorout fit them too, so test a frame of another length");
	if (f->sum && !u128_is_zero(f->model.xorout) && has_constant_start(s, f))
		texts_add(&t,
			  "a constant header, or a hidden ID, cannot be told from the constant");
	if (s->count > 1 && sample_is_constant(s, field_place(f, s->bits), field_units(f, s->bits)))
		texts_add(&t, "that field is the same in every frame, which is no evidence");
	else if (answer_claim(a) < HEDGED && a->evidence.against_noise >= HEDGED)
		texts_add(&t, "the frames differ too little to rule out a similar check: %s",
			  "add some in which other data changes");
	return t;
}

static void remark_on_failure(struct texts *t, const struct subject *subject)
{
	const struct sample *s = &subject->found->sample;
	const struct message *last = &s->frames[s->count - 1];
	unsigned int width = subject->opt->width;

	if (subject->found->solving.too_many)
		texts_add(t, "# the polynomial is not fixed: add %s of %zu %ss with other data",
			  s->count > 1 ? "a frame or two" : "two or three frames", last->len,
			  unit_name(s));
	else if (width)
		texts_add(t, "no CRC of %u bits fits: most frames may be damaged, or hold %ss %s",
			  width, unit_name(s), "that the CRC does not cover");
	else
		texts_add(t,
			  "no model of the catalogue fits, and no other CRC or checksum was found");
	if (s->count > 1 && !s->bits && s->whole && sample_is_constant(s, FROM_END(1), 1))
		texts_add(t, "# the last byte is %02x in every frame, so the check is elsewhere",
			  last->data[last->len - 1]);
	if (s->count < 6 && !subject->found->solving.too_many)
		texts_add(t,
			  "# a CRC without a name needs more frames: six or more, with varied data");
}

static bool leaves_the_polynomial_open(const struct answers *answers)
{
	const struct answer *first = answers->list, *second = first + 1;

	return answers->count > 1 && !first->entry && !first->framing.sum && !second->entry &&
	       !second->framing.sum;
}

struct texts remarks_on_search(const struct subject *subject)
{
	const struct findings *found = subject->found;
	const struct sample *s = &found->sample;
	struct texts t = { };

	if (!found->answers.count)
		remark_on_failure(&t, subject);
	if (leaves_the_polynomial_open(&found->answers))
		texts_add(&t,
			  "# the polynomial is not fixed: add a frame or two of %zu %ss with other data",
			  s->frames[s->count - 1].len, unit_name(s));
	if (found->answers.count &&
	    (found->answers.list->entry || answers_settled(&found->answers, s, false)))
		return t;

	texts_add(&t, "# searched: up to %u %ss of header and %u of trailer%s%s",
		  found->sites.header, unit_name(s), found->sites.trailer,
		  found->sites.narrowed ? ", as the frames are long" : "",
		  subject->opt->width ? "" : "; a CRC of over 64 bits needs --width");
	if (found->solving.tried < found->solving.possible)
		texts_add(&t,
			  "# left out when solving: the least likely %llu of %llu layouts and widths (try: %s)",
			  found->solving.possible - found->solving.tried, found->solving.possible,
			  subject->opt->width ? "frames without their header" : "--width N");
	return t;
}
