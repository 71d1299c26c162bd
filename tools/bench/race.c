// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <stdlib.h>

#include "common/clock.h"
#include "common/report.h"
#include "lib/libcrcx.h"
#include "race.h"

/* Long against the clock's cost, and short against the time between interrupts */
#define TURN_SECONDS 100e-6

DEFINE_RUN(run_core, crcx_sum(context, p, len))

struct contender core_contender(const char *name, const void *crc)
{
	return (struct contender){ .name = name, .run = run_core, .context = crc };
}

static double turn(struct contender *c, const u8 *p, size_t len)
{
	double start = now();

	c->result = c->run(c->context, p, len, c->calls);
	return now() - start;
}

void race(struct contender *c, unsigned int count, const u8 *p, size_t len, double seconds)
{
	unsigned int i, round;
	double end;

	for (i = 0; i < count; i++) {
		c[i].gbps = 0;
		c[i].calls = 1;
		turn(&c[i], p, len < 1 << 20 ? len : 1 << 20);
		while (len < 16 << 20 && turn(&c[i], p, len) < TURN_SECONDS)
			c[i].calls *= 2;
	}
	end = now() + seconds;
	for (round = 0; round < 2 || now() < end; round++) {
		for (i = 0; i < count; i++) {
			double gbps = 1e-9 * len * c[i].calls / turn(&c[i], p, len);

			if (gbps > c[i].gbps)
				c[i].gbps = gbps;
		}
	}
}

u8 *noise(size_t len)
{
	u64 state = 1;
	void *buffer;
	size_t i;

	if (posix_memalign(&buffer, 4096, len))
		out_of_memory();
	for (i = 0; i < len; i++) {
		state = state * 6364136223846793005ULL + 1;
		((u8 *)buffer)[i] = state >> 56;
	}
	return buffer;
}

void print_size(size_t len)
{
	if (len % (1 << 20) == 0)
		printf("%*zu MiB", COLUMN - 4, len >> 20);
	else if (len % 1024 == 0)
		printf("%*zu KiB", COLUMN - 4, len >> 10);
	else
		printf("%*zu B", COLUMN - 2, len);
}
