/* SPDX-License-Identifier: GPL-2.0 */
/* The other CRC libraries. They are loaded at run time, so one program can race any version. */
#ifndef CRCX_BENCH_PEERS_H
#define CRCX_BENCH_PEERS_H

#include "race.h"

#define MAX_PEERS 64

/* The kind of CPU that a function is the right rival on. A peer has one or more of these. */
enum tier {
	TIER_NATIVE = 1,	/* the CPU that runs the benchmark */
	TIER_256 = 2,		/* a CPU with 256-bit multiplies and no more */
	TIER_128 = 4,		/* a CPU with 128-bit multiplies */
	TIER_TABLE = 8,		/* a CPU without a multiplier */
};

/* @model is the catalogue's name for what the function computes. */
struct peer {
	struct contender contender;
	const char *model;
	unsigned int tiers;
};

/* The functions that peers_load() has found. The list ends with a peer that has no model. */
extern struct peer peers[MAX_PEERS + 1];

/* Load the libraries from @folder, or if that is NULL from the system's own folders. */
void peers_load(const char *folder);

/* Print a line with the name and version of each library that was found. */
void peers_print_versions(void);

/* Look a function up in the first library that has it. Returns NULL if none has. */
void *peers_symbol(const char *name);

/* This contender computes no CRC. It only reads the buffer, to show what memory allows. */
struct contender read_contender(void);

#endif
