// SPDX-License-Identifier: GPL-2.0
#include <math.h>
#include <stdlib.h>

#include "common/memory.h"
#include "sites.h"

/* The search of the catalogue reads a frame about once for each header, so long ones get fewer. */
#define BYTES_TIMES_HEADERS	(8192 * LONGEST_HEADER)
#define BITS_TIMES_HEADERS	(512 * 8 * LONGEST_HEADER)

/* A length of 0 has the share @none. The rest goes to the lengths up to @longest, as 1 / n. */
static double cost_of_length(unsigned int n, unsigned int longest, double none)
{
	double harmonic = log(longest + 0.5) + 0.58;

	return -log2(n ? (1 - none) / (n * harmonic) : none);
}

double site_cost(const struct site *site, bool bits)
{
	unsigned int unit = bits ? 8 : 1;

	return -log2(site->before ? 0.1 : 0.9) +
	       cost_of_length(site->header, unit * LONGEST_HEADER, 0.76) +
	       cost_of_length(site->gap, LONGEST_HEADER, 0.96) +
	       cost_of_length(site->trailer, unit * LONGEST_TRAILER, 0.86);
}

static int by_cost(const void *left, const void *right)
{
	const struct site *a = left, *b = right;

	return (a->cost > b->cost) - (a->cost < b->cost);
}

static void add_sites(struct sites *sites, const struct sample *s, struct site site)
{
	size_t longest_gap = site.before ? sites->header - site.header :
					   sites->trailer - site.trailer;

	/* Frames of bits have too many layouts without gaps. */
	for (; site.gap <= (s->bits ? 0 : longest_gap); site.gap++) {
		site.cost = site_cost(&site, s->bits);
		if (site_is_plain(&site) ||
		    (size_t)site.header + site.gap + site.trailer + 1 < s->len)
			append(sites->list, sites->count, site);
	}
}

void sites_list(struct sites *sites, const struct sample *s)
{
	size_t longest = s->frames[s->count - 1].len, unit = s->bits ? 8 : 1;
	size_t room = (s->bits ? BITS_TIMES_HEADERS : BYTES_TIMES_HEADERS) / longest;

	*sites = (struct sites){
		.header = MIN(room, unit * LONGEST_HEADER),
		.trailer = MIN(4 * room, unit * LONGEST_TRAILER),
		.narrowed = room < unit * LONGEST_HEADER,
	};
	for (unsigned int header = 0; header <= sites->header; header++)
		for (unsigned int trailer = 0; trailer <= sites->trailer; trailer++)
			for (int before = 0; before < 2; before++)
				add_sites(sites, s, (struct site){ header, 0, trailer, before });
	qsort(sites->list, sites->count, sizeof(*sites->list), by_cost);
}

bool site_apply(const struct site *site, const struct sample *s, struct framing *f)
{
	size_t field;

	f->layout = (struct layout){ .custom = !site_is_plain(site), .ascii = s->ascii };
	field = field_units(f, s->bits);
	if (site->before) {
		f->layout.at = FROM_START(site->header);
		f->layout.from = FROM_START(site->header + field + site->gap);
		f->layout.to = FROM_END(site->trailer);
	} else {
		f->layout.from = FROM_START(site->header);
		f->layout.to = FROM_END(site->gap + field + site->trailer);
		f->layout.at = FROM_END(field + site->trailer);
	}
	return site->header + site->gap + site->trailer + field + f->layout.custom <= s->len;
}
