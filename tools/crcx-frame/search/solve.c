// SPDX-License-Identifier: GPL-2.0
#include <math.h>
#include <stdlib.h>

#include "common/memory.h"
#include "generators.h"
#include "solve.h"

/* In about nanoseconds: for frames of up to SHORT_FRAME bits, and at most */
#define LEAST_WORK	400000000ULL
#define MOST_WORK	5000000000ULL
#define SHORT_FRAME	160

/* Each start takes other frames first, in case one was damaged. Later ones count as costlier. */
#define STARTS		48
#define GAP_DELAY	2
#define LAST_BAND	72
/* A narrow CRC that fits may be a factor of a wider one, which is this much further on. */
#define BANDS_AFTER	6

/* No field is further than this from its end of the frame, in units. */
#define FURTHEST	(8 * LONGEST_HEADER + CRCX_MAX_WIDTH)

enum prospect { UNSEEN, HOPELESS, HOPEFUL };

/*
 * A width and the order of its bits and bytes. @fields is by [from_end][units] of the field's
 * place.
 */
struct shape {
	struct framing framing;
	double cost;
	u8 fields[2][FURTHEST + 1];
};

struct solver {
	struct answers *answers;
	const struct sample *sample;
	const struct sites *sites;
	bool width_given;
	struct shape *shapes;
	size_t shape_count;
	/* [c] is the index of the first site that costs c whole bits or more */
	size_t band_starts[LAST_BAND + 2];
	u8 orders[STARTS][SAMPLE_SIZE];
	unsigned int starts;
	struct hunt hunt;
	u64 budget;
	struct solving result;
};

static double cost_of_width(unsigned int width)
{
	if (width == 8 || width == 16 || width == 32)
		return 2;
	if (width == 24 || width == 64)
		return 4;
	return width % 8 ? 9.4 : 7;
}

/* Bits are in the order sent, so reflection does not show in them. */
static void add_shapes(struct solver *v, unsigned int width)
{
	struct framing f = { { .width = width }, .layout.ascii = v->sample->ascii };
	bool bits = v->sample->bits;

	for (int i = 0; i < (bits ? 1 : 4); i++) {
		for (int order = 0; order < byte_orders(&f.model, bits); order++) {
			double cost = COST_OF_SOLVING + (v->width_given ? 0 : cost_of_width(width));

			f.model.refin = i & 1;
			f.model.refout = i == 1 || i == 2;
			f.swapped = order;
			cost += (i < 2 ? 1.1 : 5) + (order ? 1.6 : 0.6);
			append(v->shapes, v->shape_count, (struct shape){ f, cost });
		}
	}
}

/* First come starts that share no frame, of like lengths and the shortest first. */
static void plan_starts(struct solver *v)
{
	unsigned int count = v->sample->count, apart = count / 4;
	u32 seed = 1;

	v->starts = count <= 3 ? 1 : MIN(3 * count, STARTS);
	for (unsigned int start = 0; start < v->starts; start++) {
		u8 *order = v->orders[start];

		for (unsigned int i = 0; i < count; i++)
			order[i] = (4 * start + i) % count;
		for (unsigned int i = count; start >= apart && start && i > 1; i--) {
			u8 last = order[i - 1], *other;

			seed = seed * 1664525 + 1013904223;
			other = &order[(seed >> 16) % i];
			order[i - 1] = *other;
			*other = last;
		}
	}
}

static double cost_of_model(const struct crcx_model *m)
{
	const struct crcx_entry *e;
	unsigned int known = 0;
	double cost = m->width + !(m->poly.lo & 1) * 4;

	if (crcx_find_generator(m->width, m->poly)) {
		crcx_for_each_entry(e) known += e->model.width == m->width &&
						e == crcx_find_generator(m->width, e->model.poly);
		cost = MIN(cost, 1.1 + log2(known));
	}
	return cost + (is_usual_preset(m->init, m->width) ? 2 : m->width + 1) +
	       (is_usual_preset(m->xorout, m->width) ? 2 : m->width + 1);
}

/* Those of the frames in @set, and in @frames the place of each in the sample */
static size_t list_equations(struct solver *v, const struct framing *f, u32 set,
			     struct equation *equations, u8 *frames)
{
	struct poly generator __scoped = poly_of_model(&f->model);
	struct poly word __scoped = { };
	size_t count = 0;

	for (unsigned int i = 0; i < v->sample->count; i++) {
		if (!(set >> i & 1) ||
		    !sample_codeword(v->sample, i, f, &word, &equations[count].bits))
			continue;
		v->hunt.work += 2000 + 5 * word.len;
		poly_divide(&word, &generator, NULL);
		equations[count].rest = crcx_term(&f->model, poly_low(&word));
		frames[count++] = i;
	}
	return count;
}

static size_t of_its_length(const struct equation *equations, size_t count, size_t bits)
{
	size_t same = 0;

	while (count--)
		same += equations[count].bits == bits;
	return same;
}

/*
 * A frame that is alone in its length may be one that was cut, so those of the commonest come
 * first.
 */
static void put_commonest_first(struct equation *equations, size_t count)
{
	for (size_t i = 1; i < count; i++) {
		struct equation e = equations[i];

		if (of_its_length(equations, count, e.bits) >
		    of_its_length(equations, count, equations->bits)) {
			equations[i] = *equations;
			*equations = e;
		}
	}
}

/* Complete @a, whose polynomial and layout are set, and offer it. */
static void offer(struct solver *v, struct answer a, double cost)
{
	struct crcx_model *m = &a.framing.model;
	struct equation equations[SAMPLE_SIZE];
	const struct sample *s = v->sample;
	u8 frames[SAMPLE_SIZE];
	size_t count;

	count = list_equations(v, &a.framing, v->hunt.trusted, equations, frames);
	if (!count)
		return;
	put_commonest_first(equations, count);
	a.freedom = presets_solve(m, equations, count, s->bits ? 1 : 8);
	v->hunt.work += 100 * m->width * m->width;
	count = list_equations(v, &a.framing, ~0U, equations, frames);
	for (size_t i = 0; i < count; i++)
		a.fits |= (u32)equation_holds(m, &equations[i]) << frames[i];
	a.asked_for = v->hunt.thorough && !a.framing.layout.custom && !v->hunt.too_many &&
		      (unsigned int)__builtin_popcount(a.fits) == s->count &&
		      !sample_is_constant(s, field_place(&a.framing, s->bits),
					  field_units(&a.framing, s->bits));
	if (sample_is_enough(s, a.fits))
		answers_offer(v->answers, s, a, cost + cost_of_model(m));
}

/* The unit that the cover gains when its header is one shorter, or its gap if the field is first */
static bool may_start_earlier(const struct site *site, const struct sample *s,
			      const struct framing *f)
{
	size_t from = f->layout.from.units;

	return (site->before ? site->gap : site->header) &&
	       sample_is_constant(s, FROM_START(from - 1), 1);
}

/* A constant start of the cover acts as a preset, so each length of it is an answer of its own. */
static void offer_each_header(struct solver *v, struct site where, const struct shape *shape,
			      struct crcx_u128 poly)
{
	const struct sample *s = v->sample;
	struct answer a = { shape->framing };

	a.framing.model.poly = poly;
	while (site_apply(&where, s, &a.framing)) {
		offer(v, a, shape->cost + site_cost(&where, s->bits));
		if (!sample_is_constant(s, a.framing.layout.from, 1) ||
		    (unsigned int)where.header + where.before * where.gap >= v->sites->header ||
		    (where.before && s->bits))
			break;
		where.gap += where.before;
		where.header += !where.before;
	}
}

/*
 * Can the field of @f hold its check? That changes, and leaves the padding zero in nearly all
 * frames: half of those of a wider CRC would fit too, if that has the factor x + 1.
 */
static bool is_hopeful(const struct sample *s, const struct framing *f, struct shape *shape)
{
	struct place at = field_place(f, s->bits);
	u8 *prospect = &shape->fields[at.from_end][at.units];
	u32 fits = 0;

	if (*prospect != UNSEEN)
		return *prospect == HOPEFUL;
	for (unsigned int i = 0; i < s->count; i++) {
		struct crcx_u128 value;

		if (sample_field(s, i, f, &value) && u128_fits(value, f->model.width))
			fits |= BIT(i);
	}
	*prospect = HOPELESS;
	if (16U * __builtin_popcount(fits) >=
		    (f->model.width % 8 && !s->bits ? 15 : 8) * s->count &&
	    (s->count == 1 || !sample_is_constant(s, at, field_units(f, s->bits))))
		*prospect = HOPEFUL;
	return *prospect == HOPEFUL;
}

static void try_hypothesis(struct solver *v, const struct site *site, struct shape *shape,
			   unsigned int start)
{
	const struct sample *s = v->sample;
	struct hunt *h = &v->hunt;

	h->framing = shape->framing;
	h->thorough = v->width_given && site_is_plain(site) && !start;
	h->work += 25;
	v->result.tried += !start && !h->even;
	if (!site_apply(site, s, &h->framing) || !is_hopeful(s, &h->framing, shape) ||
	    may_start_earlier(site, s, &h->framing))
		return;
	hunt_from(h, v->orders[start]);
	v->result.too_many |= h->thorough && h->too_many;
	for (unsigned int i = 0; i < h->count; i++)
		offer_each_header(v, *site, shape, h->found[i]);
}

static bool has_work_left(const struct solver *v)
{
	return v->hunt.work + hunt_work(v->sample) < v->budget;
}

/* Those that cost this many whole bits, and have a gap or have none */
static void try_sites(struct solver *v, int cost, bool gaps, struct shape *shape,
		      unsigned int start)
{
	if (cost < 0)
		return;
	for (size_t i = v->band_starts[cost]; i < v->band_starts[cost + 1] && has_work_left(v); i++)
		if (!v->sites->list[i].gap == !gaps)
			try_hypothesis(v, &v->sites->list[i], shape, start);
}

/* All that costs this many whole bits. Layouts with a gap are so many that they wait longer. */
static void try_band(struct solver *v, int band)
{
	for (unsigned int start = 0; start < v->starts; start++) {
		double later = 2 * log2(start + 1);

		for (struct shape *shape = v->shapes; shape < v->shapes + v->shape_count; shape++) {
			try_sites(v, band - (int)(shape->cost + later), false, shape, start);
			try_sites(v, band - (int)(shape->cost + 2 * later + GAP_DELAY), true, shape,
				  start);
		}
	}
}

struct solving try_algebra(struct answers *answers, const struct sample *s,
			   const struct sites *sites, unsigned int width)
{
	struct solver v = { answers, s, sites, width, .hunt.sample = s };
	unsigned int before = answers->count;
	int last_band = LAST_BAND;

	for (unsigned int w = width ?: 3; w <= (width ?: WIDEST_GUESS); w++)
		add_shapes(&v, w);
	for (size_t i = 0; i < sites->count; i++)
		for (int band = sites->list[i].cost + 1; band <= LAST_BAND + 1; band++)
			v.band_starts[band]++;
	plan_starts(&v);
	v.budget = MIN(LEAST_WORK * MAX(bit_count(&s->frames[s->count / 2]), SHORT_FRAME) /
			       SHORT_FRAME,
		       MOST_WORK);
	v.result.possible = sites->count * v.shape_count;

	for (int band = 0; band <= last_band && has_work_left(&v); band++) {
		try_band(&v, band);
		if (last_band > band + BANDS_AFTER && answers_settled(answers, s, true))
			last_band = band + BANDS_AFTER;
	}
	/*
	 * An even polynomial is so rare that it is tried only as the last thing that the user can
	 * mean.
	 */
	v.hunt.even = width && answers->count == before && !v.result.too_many &&
		      hunt_work(s) < v.budget;
	for (size_t i = 0; v.hunt.even && i < v.shape_count; i++)
		try_hypothesis(&v, sites->list, &v.shapes[i], 0);
	hunt_free(&v.hunt);
	free(v.shapes);
	return v.result;
}
