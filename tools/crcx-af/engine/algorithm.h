/* SPDX-License-Identifier: GPL-2.0 */
/* Choosing who computes a model: the kernel, or this process. */
#ifndef CRCX_AF_ALGORITHM_H
#define CRCX_AF_ALGORITHM_H

#include "core/crc.h"
#include "lib/notation.h"

/**
 * struct algorithm - a model that any thread can compute
 * @crc: the model, and its tables if this process computes it
 * @bound: its AF_ALG socket if the kernel does, or else -1
 * @serial: differs from that of every other algorithm, past or present, and is not 0
 * @label: its name in output
 * @text: room for @label
 */
struct algorithm {
	struct crcx crc;
	int bound;
	unsigned long serial;
	const char *label;
	char text[SPEC_TEXT_SIZE];
};

/* As --engine says. Returns NULL, after a message, if that is the kernel and it refuses. */
struct algorithm *algorithm_open(const struct spec *spec);
void algorithm_close(struct algorithm *algorithm);

/* The name of @spec in the kernel */
const char *kernel_name(const struct spec *spec);

/* A socket that computes @spec, or -errno. */
int kernel_bind(const struct spec *spec);

/* The implementation that crcx.ko uses, or NULL if it is not loaded. */
const char *kernel_impl(void);

#endif
