// SPDX-License-Identifier: GPL-2.0
/* Races crcx_concat() with crc32_combine(). Both take longer the more set bits a length has. */
#include <stdio.h>

#include "common/report.h"
#include "concat.h"
#include "lib/libcrcx.h"
#include "peers.h"

static u32 (*combine)(u32 a, u32 b, long long b_len);

/* In the mix, the length of a piece also stands in for its CRC, so that the values vary. */
DEFINE_RUN(run_ours, crcx_concat(context, 0x9e3779b9 * (u32)len, 0xcbf43926, len))
DEFINE_RUN(run_theirs, combine(0x9e3779b9 * (u32)len, 0xcbf43926, len))

void race_concat(void)
{
	static const size_t sizes[] = { 4096, MIX, 8 << 20, 5000003 };
	static const char unread[MIX_SPAN];
	struct crcx_crc *crc = crcx_open("CRC-32");
	struct contender c[] = { { "crcx", run_ours, crc }, { "zlib-ng", run_theirs } };

	combine = peers_symbol("zng_crc32_combine");
	if (!combine) {
		combine = peers_symbol("crc32_combine64");
		c[1].name = "zlib";
	}
	if (crc && combine)
		printf("\nThe speed of crcx_concat over that of %s's crc32_combine\n", c[1].name);
	for (size_t i = 0; crc && combine && i < ARRAY_SIZE(sizes); i++) {
		race(c, ARRAY_SIZE(c), (const u8 *)unread, sizes[i], 0.1);
		if (c[0].result != c[1].result)
			fatal("crcx_concat and crc32_combine differ at %s", size_name(sizes[i]));
		printf("%10s %6.2f\n", size_name(sizes[i]), spread_of(&c[0], &c[1]).median);
	}
	crcx_close(crc);
}
