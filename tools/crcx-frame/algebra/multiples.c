// SPDX-License-Identifier: GPL-2.0
/*
 * The search raises the top power n until 1 + x^n is a sum of lower powers modulo the generator.
 * It meets in the middle: a set holds the sums of half of them, and the other half is tried.
 */
#include <stdlib.h>

#include "common/memory.h"
#include "multiples.h"

#define MOST_MEMBERS	(1 << 22)
/* The filter has this many bits for each slot, until it would outgrow the cache. */
#define FILTER_RATIO	128
#define LONGEST_FILTER	(1 << 22)
#define FIRST_SLOTS	64

/**
 * struct search - the powers of x so far, and a set of sums of them
 * @terms: [n] is x^n
 * @hashes: of @terms; that of a sum is the sum of the hashes
 * @stored: a member of the set is the sum of this many powers
 * @field: and holds each in this many bits; it is never 0
 * @slots: the set, by open addressing
 * @mask: the number of @slots, less 1
 * @members: how many are in use
 * @filter: a bit for each hash in the set; it fits the cache, and answers most questions
 * @filter_mask: its number of bits, less 1
 * @work: the look-ups so far
 * @n: the top power
 * @powers: those that are being tried, and after a match the member's too
 * @tried: how many are tried
 */
struct search {
	struct crcx_u128 *terms;
	u32 *hashes;
	unsigned int stored, field;
	u64 *slots;
	u32 mask, members;
	u32 *filter, filter_mask;
	u64 work;
	u32 n, *powers;
	unsigned int tried;
};

/* Shifts and XORs keep it linear. */
static u32 hash_of(struct crcx_u128 term)
{
	u64 x = term.hi;

	for (int round = 0; round < 4; round++) {
		x ^= x >> 31;
		x ^= x << 13;
		x ^= x >> 7;
		x ^= round ? 0 : term.lo;
	}
	return x;
}

static u32 power_in(const struct search *s, u64 member, unsigned int i)
{
	return member >> i * s->field & (BIT_ULL(s->field) - 1);
}

static void place(struct search *s, u64 member, u32 hash)
{
	s->filter[(hash & s->filter_mask) / 32] |= 1U << hash % 32;
	while (s->slots[hash & s->mask])
		hash++;
	s->slots[hash & s->mask] = member;
}

static void resize(struct search *s, u32 slots)
{
	u32 old_slots = s->slots ? s->mask + 1 : 0;
	u64 *old = s->slots;

	s->slots = xcalloc(slots, sizeof(*s->slots));
	s->mask = slots - 1;
	s->filter_mask = MIN((u64)slots * FILTER_RATIO, MAX(LONGEST_FILTER, 4 * slots)) - 1;
	free(s->filter);
	s->filter = xcalloc(s->filter_mask / 32 + 1, sizeof(*s->filter));
	for (u32 i = 0; i < old_slots; i++) {
		u32 hash = 0;

		for (unsigned int k = 0; old[i] && k < s->stored; k++)
			hash ^= s->hashes[power_in(s, old[i], k)];
		if (old[i])
			place(s, old[i], hash);
	}
	free(old);
}

/* Add @member with each choice of @more powers below @below. */
static void insert(struct search *s, u64 member, u32 hash, unsigned int more, u32 below)
{
	if (s->members > MOST_MEMBERS)
		return;
	for (u32 a = more; more && a < below; a++)
		insert(s, member << s->field | a, hash ^ s->hashes[a], more - 1, a);
	if (more)
		return;
	if (++s->members > s->mask / 2)
		resize(s, 2 * (s->mask + 1));
	place(s, member, hash);
}

/* Does a member complete the powers that are being tried? */
static noinline bool completes(struct search *s, u32 hash)
{
	for (u64 member; (member = s->slots[hash & s->mask]); hash++) {
		struct crcx_u128 sum = u128_xor(s->terms[0], s->terms[s->n]);

		for (unsigned int i = 0; i < s->stored; i++)
			s->powers[s->tried + i] = power_in(s, member, i);
		for (unsigned int i = 0; i < s->tried + s->stored; i++)
			sum = u128_xor(sum, s->terms[s->powers[i]]);
		if (u128_is_zero(sum))
			return true;
	}
	return false;
}

static __always_inline u32 may_be_member(const struct search *s, u32 hash)
{
	return s->filter[(hash & s->filter_mask) / 32] >> hash % 32;
}

/*
 * The first power from @a that passes the filter with @hash, or @below. Nearly all time goes here.
 */
static noinline u32 next_candidate(const struct search *s, u32 hash, u32 a, u32 below)
{
	for (const u32 *h = s->hashes; a + 4 <= below; a += 4)
		if ((may_be_member(s, hash ^ h[a]) | may_be_member(s, hash ^ h[a + 1]) |
		     may_be_member(s, hash ^ h[a + 2]) | may_be_member(s, hash ^ h[a + 3])) & 1)
			break;
	while (a < below && !(may_be_member(s, hash ^ s->hashes[a]) & 1))
		a++;
	return a;
}

/* Try each choice of @more powers below @below. */
static bool look_up(struct search *s, u32 hash, unsigned int more, u32 below)
{
	if (!more)
		return completes(s, hash);
	s->work += below;
	for (u32 a = more; a < below; a++) {
		if (more == 1)
			a = next_candidate(s, hash, a, below);
		s->powers[more - 1] = a;
		if (a < below && look_up(s, hash ^ s->hashes[a], more - 1, a))
			return true;
	}
	return false;
}

static struct reach first_return(const struct crcx_model *m, u64 end, u64 work)
{
	struct crcx_u128 one = crcx_term(m, u128_from(1)), term = one;
	u64 n;

	for (n = 1; n < MIN(end, work); n++) {
		term = crcx_times_x(m, term, 1);
		if (u128_equal(term, one))
			return (struct reach){ u128_from(n), 2 };
	}
	return (struct reach){ u128_from(n) };
}

struct reach shortest_multiple(const struct crcx_model *m, unsigned int weight, u64 end, u64 work)
{
	struct crcx_u128 term = crcx_term(m, u128_from(1));
	struct reach found = { };
	struct search s = { .stored = (weight - 1) / 2,
			    .tried = (weight - 2) / 2,
			    .powers = found.powers };

	if (weight == 2)
		return first_return(m, end, work);
	s.field = MIN(64 / s.stored, 32);
	end = MIN(end, BIT_ULL(s.field) - 1);
	resize(&s, FIRST_SLOTS);
	for (; s.n < end && s.work < work && s.members <= MOST_MEMBERS; s.n++) {
		s.terms = grow_array(s.terms, s.n, sizeof(*s.terms));
		s.hashes = grow_array(s.hashes, s.n, sizeof(*s.hashes));
		s.terms[s.n] = term;
		s.hashes[s.n] = hash_of(term);
		term = crcx_times_x(m, term, 1);
		if (s.n >= m->width && look_up(&s, s.hashes[0] ^ s.hashes[s.n], s.tried, s.n)) {
			found.weight = weight;
			break;
		}
		if (s.n)
			insert(&s, s.n, s.hashes[s.n], s.stored - 1, s.n);
	}
	/* No multiple is shorter than the generator. */
	found.span = u128_from(MAX(s.n, m->width));
	free(s.filter);
	free(s.hashes);
	free(s.terms);
	free(s.slots);
	return found;
}

/* The frame of @data, whose top bit is the highest power, and of its @remainder */
static void describe(struct reach *r, const struct crcx_model *m, u32 data,
		     struct crcx_u128 remainder)
{
	unsigned int top = 31 - __builtin_clz(data), count = 0;

	for (unsigned int power = 1; power < m->width + top; power++)
		if (power < m->width ? u128_bit(remainder, power) : data >> (power - m->width) & 1)
			r->powers[count++] = power;
	r->span = u128_from(m->width + top);
	r->weight = count + 2;
}

/* In Gray code, so that each frame is one row from the last, and the shorter ones come first */
void list_multiples(const struct crcx_model *m, unsigned int data_bits, struct reach *first)
{
	struct crcx_u128 rows[32], remainder = { };

	for (unsigned int i = 0; i < data_bits; i++)
		rows[i] = crcx_term_bits(m, crcx_times_x(m, crcx_term(m, m->poly), i));
	for (u32 i = 1; i < BIT(data_bits); i++) {
		unsigned int weight;
		u32 data = i ^ i >> 1;

		remainder = u128_xor(remainder, rows[__builtin_ctz(i)]);
		if (!(remainder.lo & 1))
			continue;
		weight = __builtin_popcount(data) + __builtin_popcountll(remainder.lo) +
			 __builtin_popcountll(remainder.hi);
		if (weight <= CRCX_MAX_WIDTH + 1 && !first[weight].weight)
			describe(&first[weight], m, data, remainder);
	}
}
