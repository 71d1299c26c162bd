// SPDX-License-Identifier: GPL-2.0
/* A user's program, in the part of C99 that is also C++. */
#include <inttypes.h>
#include <libcrcx.h>
#include <stdio.h>

int main(void)
{
	struct crcx_crc *crc = crcx_open("crc32c");

	if (!crc)
		return 1;
	printf("%08" PRIx64 "\n", crcx_sum(crc, "123456789", 9));
	crcx_close(crc);
	return 0;
}
