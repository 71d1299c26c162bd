// SPDX-License-Identifier: GPL-2.0
/* Many clients at once, and loading and unloading beneath them. */
#include <fcntl.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/param.h>

#include "stress.h"

#define CLIENTS			64
#define DIGESTS_PER_SOCKET	12

static struct {
	atomic_ulong digests, next_model;
	atomic_bool stop;
} *shared;

/* The clients wait on this pipe, and start when it is closed. */
static int gate[2];
static unsigned long quota;

static bool splice_in(int op, const int pipe_ends[2], const u8 *data, size_t len)
{
	REQUIRE(write(pipe_ends[1], data, len) == (ssize_t)len, "write: %s", strerror(errno));
	while (len) {
		ssize_t moved = splice(pipe_ends[0], NULL, op, NULL, len, SPLICE_F_MORE);

		REQUIRE(moved > 0, "splice: %s", strerror(errno));
		len -= moved;
	}
	return true;
}

/* In random pieces. Now and then the socket is cloned, and the original ends there. */
static bool one_message(int *op, const struct crcx_model *m, const int pipe_ends[2], u64 *seed)
{
	size_t piece, len = ref_below(seed, ref_below(seed, 16) ? 700 : 12000);
	const u8 *data = noise + ref_below(seed, NOISE_SIZE - len);

	for (size_t done = 0; done < len; done += piece) {
		piece = ref_below(seed, 2) ? len - done : 1 + ref_below(seed, len - done);
		if (ref_below(seed, 3))
			REQUIRE(!afalg_send(*op, data + done, piece), "send: %s", strerror(errno));
		else if (!splice_in(*op, pipe_ends, data + done, piece))
			return false;
		if (!ref_below(seed, 12)) {
			int clone = afalg_accept(*op);

			REQUIRE(clone >= 0 && digest_is(*op, m, data, done + piece), "cloning");
			close(*op);
			*op = clone;
		}
	}
	return digest_is(*op, m, data, len);
}

static bool client(u64 seed)
{
	/* All start on one model, and so race to its first use. */
	const struct crcx_entry *e = crcx_find("crc64-nvme");
	int pipe_ends[2];
	char byte;

	close(gate[1]);
	REQUIRE(!pipe(pipe_ends) && !read(gate[0], &byte, 1), "pipe: %s", strerror(errno));
	while (shared->digests < quota) {
		int bound = afalg_bind(e->kernel_name), op = afalg_accept(bound);

		REQUIRE(op >= 0, "%s: %s", e->name, strerror(bound < 0 ? -bound : -op));
		close(bound);
		for (int i = 0; i < DIGESTS_PER_SOCKET; i++, shared->digests++)
			REQUIRE(one_message(&op, &e->model, pipe_ends, &seed), "%s", e->name);
		close(op);
		e = &crcx_catalogue[shared->next_model++ % crcx_catalogue_size];
	}
	return true;
}

/* It is killed in the middle of its message. */
static bool victim(u64 seed)
{
	int op = afalg_accept(afalg_bind(crcx_catalogue[seed % crcx_catalogue_size].kernel_name));

	for (int i = 0; i < 100000; i++)
		REQUIRE(!afalg_send(op, noise, NOISE_SIZE), "send: %s", strerror(errno));
	return true;
}

static bool share_memory(void)
{
	shared = mmap(NULL, sizeof(*shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1,
		      0);
	return shared != MAP_FAILED;
}

bool stress_clients(unsigned long digests)
{
	pid_t watcher = spawn(watch_registers, 3600), clients[CLIENTS];
	unsigned long seen, victims = 0, stalled = 0;
	bool good = true;

	/* Enough for every model to have its turn */
	quota = MAX(digests, (2 * CLIENTS + crcx_catalogue_size) * DIGESTS_PER_SOCKET);
	REQUIRE(share_memory() && !pipe(gate), "%s", strerror(errno));
	for (int i = 0; i < CLIENTS; i++)
		clients[i] = spawn(client, i);
	close(gate[1]);

	while ((seen = shared->digests) < quota && stalled < 60) {
		pid_t pid = spawn(victim, victims++);

		sleep(1);
		kill(pid, SIGKILL);
		good &= reap(pid);
		stalled = shared->digests == seen ? stalled + 1 : 0;
	}
	for (int i = 0; i < CLIENTS; i++)
		good &= reap(clients[i]);
	kill(watcher, SIGKILL);
	printf("%lu digests, %lu clients killed\n", (unsigned long)shared->digests, victims);
	return reap(watcher) && good && shared->next_model >= crcx_catalogue_size + CLIENTS;
}

/* The module may be missing, but what it says must be right. */
static bool visitor(u64 seed)
{
	while (!shared->stop) {
		const struct crcx_entry *e = &crcx_catalogue[ref_below(&seed, crcx_catalogue_size)];
		int bound = afalg_bind(e->kernel_name);
		int err = bound < 0 ? bound : try_hash(bound, &e->model, noise, 300);

		REQUIRE(!err || bound == -ENOENT || bound == -EAGAIN, "%s: %s", e->name,
			strerror(-err));
		shared->digests += !err;
		close(bound);
		usleep(ref_below(&seed, 300000));
	}
	return true;
}

static bool one_cycle(void)
{
	unsigned long before = shared->digests;
	int tries, err = load_module("");

	REQUIRE(!err, "loading: %s", strerror(-err));
	for (tries = 0; shared->digests == before; tries++, usleep(10000))
		REQUIRE(tries < 6000, "no client was served");
	for (tries = 0; (err = unload_module()); tries++, usleep(5000))
		REQUIRE(err == -EWOULDBLOCK && tries < 12000, "unloading: %s", strerror(-err));
	return true;
}

bool stress_cycles(unsigned long cycles)
{
	pid_t visitors[4];
	bool good = true;

	REQUIRE(share_memory(), "%s", strerror(errno));
	for (size_t i = 0; i < ARRAY_SIZE(visitors); i++)
		visitors[i] = spawn(visitor, i);
	while (good && cycles--)
		good = one_cycle();
	shared->stop = true;
	for (size_t i = 0; i < ARRAY_SIZE(visitors); i++)
		good &= reap(visitors[i]);
	return good;
}
