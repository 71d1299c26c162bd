/* SPDX-License-Identifier: GPL-2.0 */
/* The hashes that the running kernel has registered. */
#ifndef CRCX_AF_REGISTRY_H
#define CRCX_AF_REGISTRY_H

#include <stddef.h>

struct kernel_hash {
	char driver[64], module[64];
	unsigned int priority, digest_size;
};

struct registry {
	struct kernel_hash *hashes;	/* to be freed */
	size_t count;
	const char *source;		/* who told us, or NULL if nobody would */
};

/* Ask NETLINK_CRYPTO, or failing that, /proc/crypto. */
void registry_read(struct registry *registry);

/* crcx's driver of the algorithm @name, or NULL */
const struct kernel_hash *registry_find(const struct registry *registry, const char *name);

#endif
