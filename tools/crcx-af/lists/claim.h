/* SPDX-License-Identifier: GPL-2.0 */
/* What a line says of a file, and whether the file's digests bear that out. */
#ifndef CRCX_AF_CLAIM_H
#define CRCX_AF_CLAIM_H

#include "common/models.h"
#include "format.h"

#define UNKNOWN_SIZE (~0ULL)
/* The digests on one line of JSON */
#define MAX_DIGESTS 256

struct digest {
	struct spec spec;
	struct crcx_u128 value;
};

/**
 * struct claim - one reading of a line
 * @format: of the line
 * @name: of the file
 * @size: of the file, or UNKNOWN_SIZE
 * @digests: the file has all of them, or in cksum's format one
 * @count: of @digests, at least 1
 * @damaged: what stands where the one digest should, if that is none; else NULL
 * @nameless: the line has no name, which in cksum's format means standard input
 */
struct claim {
	enum format format;
	char *name;
	u64 size;
	struct digest *digests;
	unsigned int count;
	char *damaged;
	bool nameless;
};

enum outcome {
	CLAIM_HOLDS,
	CLAIM_FAILS,
	/* The line is damaged, but what is left of its checksum fits the file. */
	CLAIM_NEARLY_HOLDS,
};

/* @values are the file's, one for each digest. */
enum outcome claim_test(const struct claim *claim, const struct crcx_u128 *values, u64 size);

void claim_add_digest(struct claim *claim, const struct digest *digest);
void claim_free(struct claim *claim);

#endif
