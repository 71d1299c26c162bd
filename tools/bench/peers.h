/* SPDX-License-Identifier: GPL-2.0 */
/* The other libraries. */
#ifndef CRCX_BENCH_PEERS_H
#define CRCX_BENCH_PEERS_H

#include "race.h"

/* Which of ISA-L's routines to call: its own choice, or its choice on a lesser CPU */
enum isal_tier { ISAL_NATIVE, ISAL_128, ISAL_TABLE, ISAL_TIERS };

struct peer {
	const char *name;
	const char *model;		/* the catalogue's name for what it computes */
	run_fn run[ISAL_TIERS];		/* other libraries have only the first */
};

/* Each list ends with a peer that has no name. */
extern const struct peer isal_peers[], other_peers[];

static inline struct contender peer_contender(const struct peer *peer, enum isal_tier tier)
{
	return (struct contender){ .name = peer->name, .run = peer->run[tier] };
}

/* Not a CRC: a loop that only reads the buffer */
struct contender read_contender(void);

#endif
