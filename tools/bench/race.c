// SPDX-License-Identifier: GPL-2.0
/* Times contenders in turns, and works out medians and spreads. */
#include <stdio.h>
#include <stdlib.h>

#include "common/clock.h"
#include "common/memory.h"
#include "lib/libcrcx.h"
#include "race.h"

/* Long against the clock's cost, and short against the time between interrupts */
#define TURN_SECONDS	20e-6
#define LONGEST_PIECE	1500

struct mix_piece mix[MIX_COUNT];
static size_t mix_bytes;

/* The peers are called through pointers, so libcrcx is too. */
static typeof(crcx_sum) *sum;
DEFINE_RUN(run_crcx, sum(context, p, len))

struct contender crcx_contender(const char *name, const void *crc)
{
	sum = crcx_sum;
	return (struct contender){ .name = name, .run = run_crcx, .context = crc };
}

static void leave_registers(bool dirty)
{
#ifdef CRCX_X86_64
	if (!__builtin_cpu_supports("avx2"))
		return;
	if (dirty)
		asm volatile(".irp n, 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15\n"
			     "vpcmpeqb %%ymm\\n, %%ymm\\n, %%ymm\\n\n.endr" : : :
			     "xmm0", "xmm1", "xmm2", "xmm3", "xmm4", "xmm5", "xmm6", "xmm7", "xmm8",
			     "xmm9", "xmm10", "xmm11", "xmm12", "xmm13", "xmm14", "xmm15");
	else
		asm volatile("vzeroupper");
#endif
}

static double turn(struct contender *c, const u8 *p, size_t len)
{
	double start = now();

	leave_registers(c->dirty);
	c->result = c->run(c->context, p, len, c->calls);
	leave_registers(false);
	return now() - start;
}

/* An interrupt can make one turn seem long. */
static bool is_brief(struct contender *c, const u8 *p, size_t len)
{
	return turn(c, p, len) < TURN_SECONDS || turn(c, p, len) < TURN_SECONDS;
}

void race(struct contender *c, unsigned int count, const u8 *p, size_t len, double seconds)
{
	double bytes = len == MIX ? mix_bytes : len;

	for (unsigned int i = 0; i < count; i++) {
		c[i].calls = 1;
		turn(&c[i], p, MIN(len, 1 << 20));
		while (len < 16 << 20 && is_brief(&c[i], p, len))
			c[i].calls *= 2;
	}
	for (int round = 0; round < ROUNDS; round++) {
		double end = now() + seconds / ROUNDS;

		for (unsigned int i = 0; i < count; i++)
			c[i].gbps[round] = 0;
		do {
			for (unsigned int i = 0; i < count; i++) {
				double gbps = 1e-9 * bytes * c[i].calls / turn(&c[i], p, len);

				c[i].gbps[round] = MAX(c[i].gbps[round], gbps);
			}
		} while (now() < end);
	}
}

static int by_size(const void *a, const void *b)
{
	return (*(const double *)a > *(const double *)b) -
	       (*(const double *)a < *(const double *)b);
}

struct spread spread_of(const struct contender *a, const struct contender *b)
{
	double values[ROUNDS];

	for (int round = 0; round < ROUNDS; round++)
		values[round] = a->gbps[round] / (b ? b->gbps[round] : 1);
	qsort(values, ROUNDS, sizeof(*values), by_size);
	return (struct spread){ values[ROUNDS / 2], values[1], values[ROUNDS - 2] };
}

static u32 draw(u64 *state)
{
	*state = *state * 6364136223846793005ULL + 1;
	return *state >> 32;
}

u8 *noise(size_t len)
{
	u64 state = 1;
	void *buffer;

	for (size_t i = 0; i < MIX_COUNT; i++) {
		mix[i].len = 1 + draw(&state) % LONGEST_PIECE;
		mix[i].offset = draw(&state) % (MIX_SPAN - LONGEST_PIECE);
		mix_bytes += mix[i].len;
	}
	if (posix_memalign(&buffer, 4096, len + MIX_SPAN))
		out_of_memory();
	for (size_t i = 0; i < len + MIX_SPAN; i++)
		((u8 *)buffer)[i] = draw(&state) >> 24;
	return buffer;
}

const char *size_name(size_t len)
{
	static char name[32];

	if (len == MIX)
		return "mix";
	if (len % (1 << 20) == 0)
		sprintf(name, "%zu MiB", len >> 20);
	else if (len % 1024 == 0)
		sprintf(name, "%zu KiB", len >> 10);
	else
		sprintf(name, "%zu B", len);
	return name;
}

void print_speeds(const char *title, const struct contender *c, unsigned int count,
		  const size_t *sizes, unsigned int size_count, const double *gbps, size_t stride)
{
	printf("\n%-34s", title);
	for (unsigned int s = 0; s < size_count; s++)
		printf("%8s", size_name(sizes[s]));
	for (unsigned int i = 0; i < count; i++) {
		printf("\n  %-32s", c[i].name);
		for (unsigned int s = 0; s < size_count; s++)
			printf("%8.2f", gbps[i * stride + s]);
	}
	putchar('\n');
}
