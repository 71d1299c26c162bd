/* SPDX-License-Identifier: GPL-2.0 */
/* One model of libcrcx.so against one rival. */
#ifndef CRCX_BENCH_DUEL_H
#define CRCX_BENCH_DUEL_H

#include "core/catalogue.h"
#include "peers.h"

#define CLASSES 4

/**
 * struct rules - the same for every duel of a run
 * @impl: the implementation of libcrcx, as CRCX_IMPL takes it
 * @tier: of the peers, the fastest of which is the rival unless one of the next two is set
 * @library: the rival is this other build of libcrcx.so, as dlopen() gave it
 * @dirty: the rival is the same code, and ours starts with dirty vector registers
 */
struct rules {
	const char *impl;
	enum tier tier;
	void *library;
	bool dirty;
};

struct duel {
	struct contender ours, rival;
	struct spread ratio;
};

/* 0 for up to 16 bits, then up to 32, 64 and 128 */
unsigned int class_of(const struct crcx_entry *entry);

/* Has the model a rival? The peers end at 64 bits. */
bool has_rival(const struct rules *rules, const struct crcx_entry *entry);

/* A handle with the implementation @impl. An error ends the program. */
struct crcx_crc *open_with(const struct crcx_entry *entry, const char *impl);

/* @crc is open_with(entry, rules->impl). Where both compute one CRC, they must agree. */
struct duel duel(const struct rules *rules, const struct crcx_entry *entry,
		 const struct crcx_crc *crc, const u8 *p, size_t len, double seconds);

/* Stop the program unless all @count contenders had one result. */
void must_agree(const struct crcx_entry *entry, const struct contender *c, unsigned int count,
		size_t len);

#endif
