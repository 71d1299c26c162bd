// SPDX-License-Identifier: GPL-2.0
/*
 * Many sites share a cover or a field, so each is worked out once, for a few frames.
 * Only where those agree is the whole sample tested.
 */
#include <math.h>
#include <stdlib.h>

#include "common/memory.h"
#include "known.h"
#include "repair.h"

/* With up to seven damaged frames, one of these is good. */
#define PROBES		8
/* Only a capture this small needs the evidence of its damaged frames. */
#define MOST_REPAIRED	6
/*
 * A flipped bit says too little where the frame has over 2^-this of the bits that the CRC tells
 * apart.
 */
#define LEAST_REPAIR	4

/* The low 64 bits of a check, for each probe that has one */
struct probed {
	u64 values[PROBES];
	u8 present;
	bool known, constant;
};

/**
 * struct trial - one named check at every site
 * @answers: the result
 * @sample: the frames
 * @sites: the layouts
 * @answer: the check, with the layout and byte order that are being tried
 * @cost: of the check
 * @side: of the tables: no place is further from its end of the frame
 * @covers: [from][units after the cover]
 * @fields: [from_end][swapped][units]
 */
struct trial {
	struct answers *answers;
	const struct sample *sample;
	const struct sites *sites;
	struct answer answer;
	double cost;
	size_t side;
	struct probed *covers, *fields;
};

static unsigned int probe_count(const struct sample *s)
{
	return MIN(s->count, PROBES);
}

static const struct message *probe(const struct sample *s, unsigned int i)
{
	return &s->frames[i * s->count / probe_count(s)];
}

static void note(struct probed *p, unsigned int i, struct crcx_u128 value)
{
	p->values[i] = value.lo;
	p->present |= BIT(i);
}

/* Bits have no fast code, so one pass serves every end. */
static void probe_bit_covers(const struct trial *t, struct probed *row, size_t from)
{
	const struct crcx_model *m = &t->answer.framing.model;

	for (unsigned int i = 0; i < probe_count(t->sample); i++) {
		const struct message *frame = probe(t->sample, i);
		struct crcx_u128 term = crcx_term(m, m->init);

		for (size_t to = from; to <= frame->len; to++) {
			if (frame->len - to <= t->sites->trailer + m->width)
				note(&row[frame->len - to], i, crcx_term_to_value(m, term));
			if (to < frame->len)
				term = shift_in(m, term, frame->data[to]);
		}
	}
	for (size_t after = 0; after <= t->sites->trailer + m->width; after++)
		row[after].known = true;
}

static const struct probed *probe_cover(const struct trial *t)
{
	const struct framing *f = &t->answer.framing;
	size_t from = f->layout.from.units, after = f->layout.to.units;
	struct probed *row = t->covers + from * t->side, *p = &row[after];

	if (!p->known && t->sample->bits)
		probe_bit_covers(t, row, from);
	for (unsigned int i = 0; !p->known && i < probe_count(t->sample); i++) {
		const struct message *frame = probe(t->sample, i);

		if (from + after <= frame->len)
			note(p, i,
			     check_of(f, &(struct message){ frame->data + from,
							    frame->len - from - after }));
	}
	p->known = true;
	return p;
}

static const struct probed *probe_field(const struct trial *t)
{
	const struct framing *f = &t->answer.framing;
	struct place at = f->layout.at;
	struct probed *p = &t->fields[(2 * at.from_end + f->swapped) * t->side + at.units];
	size_t size = field_units(f, t->sample->bits);

	if (p->known)
		return p;
	for (unsigned int i = 0; i < probe_count(t->sample); i++) {
		const struct message *frame = probe(t->sample, i);
		size_t start = at.from_end ? frame->len - at.units : at.units;
		struct crcx_u128 value;

		if (at.units <= frame->len && start + size <= frame->len &&
		    field_read(f, frame->bits, frame->data + start, &value))
			note(p, i, value);
	}
	p->constant = t->sample->count > 1 && sample_is_constant(t->sample, at, size);
	p->known = true;
	return p;
}

/* The frames that are one flipped bit from good, as evidence. Negative unless all bad ones are. */
static double worth_of_repairs(const struct sample *s, const struct framing *f, u32 fits)
{
	double worth = 0;

	for (unsigned int i = 0; i < s->count; i++) {
		double each = f->model.width - log2(bit_count(&s->frames[i]));

		if (fits >> i & 1)
			continue;
		if (each < LEAST_REPAIR || !is_one_flip_away(f, &s->frames[i]))
			return -1;
		worth += each;
	}
	return worth;
}

static void test_on_sample(const struct trial *t, const struct site *site, double cost)
{
	const struct sample *s = t->sample;
	struct answer a = t->answer;

	a.fits = sample_fits(s, &a.framing);
	a.asked_for = a.entry && site_is_plain(site) &&
		      (unsigned int)__builtin_popcount(a.fits) == s->count;
	if (!sample_is_enough(s, a.fits)) {
		double worth = a.fits && a.entry && s->count <= MOST_REPAIRED ?
			       worth_of_repairs(s, &a.framing, a.fits) : -1;

		if (worth < 0)
			return;
		a.evidence = (struct evidence){ worth, worth };
		a.repaired = true;
	}
	/* A CRC has a usual byte order, and a checksum has none. */
	if (byte_orders(&a.framing.model, s->bits) > 1)
		cost += a.entry ? -log2(a.framing.swapped ? 0.25 : 0.75) : 1;
	answers_offer(t->answers, s, a, t->cost + site->cost + cost);
}

static unsigned int agreements(const struct trial *t, const struct probed *cover,
			       const struct probed *field, u32 constant)
{
	const struct checksum *sum = t->answer.framing.sum;
	unsigned int count = 0;

	for (unsigned int i = 0; i < PROBES; i++)
		count += (cover->present & field->present) >> i & 1 &&
			 field->values[i] ==
				 (constant ? checksum_add(sum, cover->values[i], constant) :
					     cover->values[i]);
	return count;
}

/* A constant of all ones makes the complement, which is nearly as common as none. */
static void try_constants(struct trial *t, const struct site *site, const struct probed *cover,
			  const struct probed *field)
{
	struct crcx_model *m = &t->answer.framing.model;
	u32 ones = u128_ones(m->width).lo, tried = 0;

	for (unsigned int i = 0; i < probe_count(t->sample); i++) {
		u32 constant = checksum_constant(t->answer.framing.sum, cover->values[i],
						 field->values[i]);

		if (!constant || constant == tried ||
		    agreements(t, cover, field, constant) < MIN(probe_count(t->sample) / 2 + 1, 3))
			continue;
		tried = constant;
		m->xorout = u128_from(constant);
		test_on_sample(t, site, constant == ones ? 2 : 3 + m->width);
		m->xorout = u128_from(0);
	}
}

static void try_site(struct trial *t, const struct site *site)
{
	const struct checksum *sum = t->answer.framing.sum;
	const struct probed *field = probe_field(t), *cover;

	if (!field->present || (field->constant && !site_is_plain(site)))
		return;
	cover = probe_cover(t);
	if (agreements(t, cover, field, 0))
		test_on_sample(t, site, sum && sum->adjustable ? 0.7 : 0);
	if (sum && sum->adjustable)
		try_constants(t, site, cover, field);
}

static void try_sites(struct trial *t)
{
	const struct sample *s = t->sample;
	struct framing *f = &t->answer.framing;

	f->layout.ascii = s->ascii;
	t->side = MAX(t->sites->header, t->sites->trailer) + field_units(f, s->bits) + 1;
	t->covers = xcalloc(t->side * t->side, sizeof(*t->covers));
	t->fields = xcalloc(4 * t->side, sizeof(*t->fields));
	for (const struct site *site = t->sites->list; site < t->sites->list + t->sites->count;
	     site++) {
		for (int order = 0; order < byte_orders(&f->model, s->bits); order++) {
			f->swapped = order;
			if (site_apply(site, s, f))
				try_site(t, site);
		}
	}
	free(t->covers);
	free(t->fields);
}

/*
 * In frames of bytes, a CRC that does not fill them is rare. One that only swaps another's is
 * that.
 */
static double weight_of(const struct crcx_entry *e, const struct sample *s, unsigned int width)
{
	if (e->model.byteswap || (width && e->model.width != width))
		return 0;
	return e->model.width % 8 && !s->bits ? 0.125 : 1;
}

void try_catalogue(struct answers *answers, const struct sample *s, const struct sites *sites,
		   unsigned int width)
{
	const struct crcx_entry *e;
	double all = 0;

	crcx_for_each_entry(e)
		all += weight_of(e, s, width);
	crcx_for_each_entry(e) {
		struct trial t = { answers, s, sites, { { e->model }, e } };
		struct crcx_crc *crc;

		if (!weight_of(e, s, width))
			continue;
		t.cost = COST_OF_CATALOGUE + log2(all / weight_of(e, s, width));
		crc = open_crc(&e->model);
		t.answer.framing.crc = crc;
		try_sites(&t);
		crcx_close(crc);
	}
}

/* IP, UDP and their kin have the field among the data, where it counts as zeros. */
static void try_field_inside(struct trial *t)
{
	struct framing *f = &t->answer.framing;

	f->swapped = false;
	for (const struct site *site = t->sites->list; site < t->sites->list + t->sites->count;
	     site++) {
		if (!site->before || !site->gap || site->gap % 2 || !site_apply(site, t->sample, f))
			continue;
		f->layout.from = FROM_START(site->header);
		f->layout.at = FROM_START(site->header + site->gap);
		f->layout.filled = true;
		if (frame_is_good(f, probe(t->sample, 0)) ||
		    frame_is_good(f, probe(t->sample, probe_count(t->sample) / 2)) ||
		    frame_is_good(f, probe(t->sample, probe_count(t->sample) - 1)))
			test_on_sample(t, site, 0);
	}
}

void try_checksums(struct answers *answers, const struct sample *s, const struct sites *sites,
		   unsigned int width)
{
	for (const struct checksum *sum = checksums; sum->name && !s->bits; sum++) {
		/* The earlier ones are the more common. */
		double cost = COST_OF_CHECKSUMS + log2(sum - checksums + 3) + 1.2;
		struct trial t = {
			answers, s, sites, { { { .width = sum->width }, .sum = sum } }, cost
		};

		if (width && sum->width != width)
			continue;
		try_sites(&t);
		if (!strcmp(sum->family, "internet") && !s->ascii)
			try_field_inside(&t);
	}
}
