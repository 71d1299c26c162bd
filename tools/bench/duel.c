// SPDX-License-Identifier: GPL-2.0
/* Races one model of libcrcx.so against its rivals, and finds the fastest of them. */
#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

#include "common/report.h"
#include "duel.h"
#include "lib/libcrcx.h"

#define other(rules, function) ((typeof(function) *)dlsym((rules)->library, #function))

static typeof(crcx_sum) *other_sum;
DEFINE_RUN(run_other, other_sum(context, p, len))

unsigned int class_of(const struct crcx_entry *entry)
{
	return (entry->model.width > 16) + (entry->model.width > 32) + (entry->model.width > 64);
}

bool has_rival(const struct rules *rules, const struct crcx_entry *entry)
{
	return rules->library || rules->dirty || entry->model.width <= 64;
}

struct crcx_crc *open_with(const struct crcx_entry *entry, const char *impl)
{
	struct crcx_crc *crc;
	char why[256];

	setenv("CRCX_IMPL", impl, 1);
	crc = crcx_open_why(entry->name, why, sizeof(why));
	if (!crc)
		usage_error("%s", why);
	return crc;
}

void must_agree(const struct crcx_entry *entry, const struct contender *c, unsigned int count,
		size_t len)
{
	while (--count)
		if (c[count].result != c->result)
			fatal("%s of %s: %s gives %llx, and %s gives %llx", entry->name,
			      size_name(len), c->name, c->result, c[count].name, c[count].result);
}

/* Enter the peers that compute the same CRC, or if @any all of its class. Returns their number. */
static unsigned int enter_peers(struct contender *c, const struct crcx_entry *entry, enum tier tier,
				bool any)
{
	unsigned int count = 0;

	for (const struct peer *peer = peers; peer->model; peer++)
		if (peer->tiers & tier &&
		    (any ? class_of(crcx_find(peer->model)) == class_of(entry) :
			   !strcmp(peer->model, entry->name)))
			c[count++] = peer->contender;
	return count;
}

struct duel duel(const struct rules *rules, const struct crcx_entry *entry,
		 const struct crcx_crc *crc, const u8 *p, size_t len, double seconds)
{
	struct contender c[1 + MAX_PEERS] = { crcx_contender(crcx_implementation(crc), crc) };
	struct crcx_crc *others = NULL;
	unsigned int count = 2, best = 1;
	bool same = true;

	c->dirty = rules->dirty;
	if (rules->dirty) {
		c[1] = crcx_contender("clean", crc);
	} else if (rules->library) {
		other_sum = other(rules, crcx_sum);
		others = other_sum ? other(rules, crcx_open)(entry->name) : NULL;
		if (!others)
			fatal("--against: that library has no %s with %s", entry->name,
			      rules->impl);
		c[1] = (struct contender){ "other", run_other, others };
	} else {
		same = enter_peers(c + 1, entry, rules->tier, false);
		count = 1 + enter_peers(c + 1, entry, rules->tier, !same);
		if (count == 1)
			fatal("no library to race %s with is installed (try: make bench)",
			      entry->name);
	}
	race(c, count, p, len, seconds * count);
	if (others)
		other(rules, crcx_close)(others);
	if (same)
		must_agree(entry, c, count, len);
	for (unsigned int i = 2; i < count; i++)
		if (spread_of(&c[i], &c[best]).median > 1)
			best = i;
	return (struct duel){ c[0], c[best], spread_of(c, &c[best]) };
}
