/* SPDX-License-Identifier: GPL-2.0 */
/* crcx-stress, which runs as root in a guest. Each test ends by itself. */
#ifndef CRCX_STRESS_H
#define CRCX_STRESS_H

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "common/afalg.h"
#include "core/catalogue.h"
#include "kunit/shared/reference.h"
#include "testing/tap.h"

#define NOISE_SIZE (128 << 10)
extern u8 noise[NOISE_SIZE];

/* Run @work in a process with no privilege, which dies with its parent. */
pid_t spawn(bool (*work)(u64 seed), u64 seed);

/* Wait for it. Did it succeed, or die by SIGKILL? */
bool reap(pid_t pid);

/* Does the digest of @op end the message of @len bytes at @data? */
bool digest_is(int op, const struct crcx_model *m, const u8 *data, size_t len);

/* Hash on a new operation socket, and compare. Returns 0 or -errno, and -EDOM if wrong. */
int try_hash(int bound, const struct crcx_model *m, const u8 *data, size_t len);

/* Load /crcx.ko, or unload it. Each returns 0 or -errno. */
int load_module(const char *parameters);
int unload_module(void);

bool stress_catalogue(unsigned long unused);
bool stress_clients(unsigned long digests);
bool stress_registers(unsigned long unused);
bool stress_cycles(unsigned long cycles);
bool stress_keys(unsigned long keys);
bool starve_sockets(unsigned long unused);
bool starve_loading(unsigned long stride);

/* Until it is killed or @seconds pass: does this process keep its vector registers? */
bool watch_registers(u64 seconds);

#endif
