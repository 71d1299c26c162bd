/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * Byte planes without GFNI, on 256 bits, for models of up to 16 bits.
 *
 * Each byte, or each word of two, is replaced by what it is congruent to in
 * the same place one row later. That map is linear, so it is the sum of one
 * vpshufb for each nibble that goes in and each byte that comes out.
 */
#ifndef CRCX_CORE_X86_NIBBLES_H
#define CRCX_CORE_X86_NIBBLES_H

#include "../fold.h"

#define BYTE_COLUMNS	(CRCX_BYTE_ROW / VL)
/*
 * Two planes fill the registers and leave the multiplier idle, so the rest of their row is folded.
 */
#define WORD_COLUMNS	2

_Static_assert(CRCX_WORD_ROW == STRIDE, "the folded columns move by a stride");

typedef u16 words_t __attribute__((__vector_size__(VL)));

/* The two nibbles of each byte, as indices */
struct halves {
	vec_t low, high;
};

static __vector_inline struct halves halves_of(vec_t a)
{
	u64 mask = 0x0f0f0f0f0f0f0f0f;

	return (struct halves){ a & mask, a >> 4 & mask };
}

static __vector_inline vec_t look_up(const vec_t *table, struct halves a, vec_t add)
{
	add ^= vec_shuffle(table[0], a.low);
	/* Summed in another order, the look-ups would hold more registers than there are. */
	asm("" : "+x"(add));
	return add ^ vec_shuffle(table[1], a.high);
}

static __vector_inline void load_tables(vec_t *tables, int count, const struct crcx_nibbles *n)
{
	int i;

	for_each_unrolled(i, 0, count)
		tables[i] = vec_repeat(n->table[i / 4][i / 2 % 2][i % 2]);
}

static __vector_inline void all_poly(vec_t *acc, int count, bool lsb)
{
	int i;

	for_each_unrolled(i, 0, count)
		acc[i] = vec_poly(acc[i], lsb);
}

static __vector_inline void byte_row(vec_t *acc, const vec_t *tables, const u8 *p)
{
	int i;

	for_each_unrolled(i, 0, BYTE_COLUMNS)
		acc[i] = look_up(tables, halves_of(acc[i]), vec_load(p + i * VL));
}

/* Between two vectors of words, and one of their first bytes and one of their second */
static __vector_inline void transpose(vec_t *acc)
{
	words_t a = (words_t)acc[0], b = (words_t)acc[1];

	acc[0] = (vec_t)((a & 0xff) | b << 8);
	acc[1] = (vec_t)(a >> 8 | (b & 0xff00));
}

/* The even bytes at @even, and the odd bytes at @odd */
static __vector_inline vec_t weave(const u8 *even, const u8 *odd)
{
	vec_t a, odd_bytes = (vec_t){ 0 } + 0xff00ff00ff00ff00;

	asm("vpblendvb %3, %2, %1, %0" : "=x"(a)
	    : "x"(vec_load(even)), "m"(*(const loose_vec_t *)odd), "x"(odd_bytes));
	return a;
}

/* Loads that are off by one byte transpose the message with one instruction for each vector. */
static __vector_inline void word_row(vec_t *acc, const vec_t *tables, vec_t k, const u8 *p,
				     bool lsb)
{
	struct halves h = halves_of(acc[0]);
	vec_t first = look_up(tables, h, weave(p, p + VL - 1));
	vec_t second = look_up(tables + 4, h, weave(p + 1, p + VL));
	int i;

	asm("" : "+x"(first), "+x"(second));
	h = halves_of(acc[1]);
	acc[0] = look_up(tables + 2, h, first);
	acc[1] = look_up(tables + 6, h, second);
	for_each_unrolled(i, WORD_COLUMNS, CRCX_WORD_ROW / VL)
		acc[i] = vec_mul_add(acc[i], k, vec_poly(vec_load(p + i * VL), lsb));
}

static __vector_inline void take_row(vec_t *acc, const vec_t *tables, vec_t k, const u8 *p,
				     bool lsb, bool words)
{
	if (words)
		word_row(acc, tables, k, p, lsb);
	else
		byte_row(acc, tables, p);
}

static __vector_inline u64 nibble_planes(const struct crcx *crc, const u8 *p, size_t len, u64 reg,
					 bool lsb, bool words)
{
	const int row = words ? CRCX_WORD_ROW : CRCX_BYTE_ROW;
	const int columns = words ? WORD_COLUMNS : BYTE_COLUMNS;
	const struct crcx_tables *t = crc->tables;
	vec_t acc[BYTE_COLUMNS], tables[8], k = vec_repeat(by_row(t, 128));
	struct ending e;

	first_row(acc, row / VL, t, p, len, reg, &e, lsb);
	all_poly(acc, columns, lsb);
	if (words)
		transpose(acc);
	load_tables(tables, words ? 8 : 2, &t->nibbles);
	for (; unlikely(e.at < -UNCACHED); step(&e, row)) {
		prefetch_bytes(e.end + e.at + PREFETCH, row);
		take_row(acc, tables, k, e.end + e.at, lsb, words);
	}
	for (; e.at <= -row; step(&e, row))
		take_row(acc, tables, k, e.end + e.at, lsb, words);
	if (words)
		transpose(acc);
	all_poly(acc, columns, lsb);
	return barrett(crc, row_to_end(acc, row / VL, t, e, lsb), lsb);
}

/* More than one row */
static __vector_inline u64 nibbles(const struct crcx *crc, const u8 *p, size_t len, u64 reg,
				   bool lsb)
{
	if (crc->tables->nibbles.count == 1)
		return nibble_planes(crc, p, len, reg, lsb, false);
	return nibble_planes(crc, p, len, reg, lsb, true);
}

#endif
