// SPDX-License-Identifier: GPL-2.0
/* The module must not change the vector registers of any process, least of all its caller's. */
#include <sys/socket.h>
#include <sys/syscall.h>

#include "common/clock.h"
#include "stress.h"

#define EACH_REGISTER(line) ".irp n, 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15\n" line "\n.endr\n"

/* Fill the registers, spin, send, and read them back, with no compiled code between. */
static long send_among_registers(int op, const u8 *before, u8 *after, size_t len)
{
	register long flags asm("r10") = 0;
	register long address asm("r8") = 0;
	register long address_len asm("r9") = 0;
	long result = SYS_sendto;

	asm volatile(EACH_REGISTER("movdqu 16 * \\n(%[before]), %%xmm\\n")
		     "mov $100000, %%ecx\n"
		     "1: loop 1b\n"
		     "syscall\n"
		     EACH_REGISTER("movdqu %%xmm\\n, 16 * \\n(%[after])")
		     : "+&a"(result)
		     : "D"(op), "S"(noise), "d"(len), "r"(flags), "r"(address), "r"(address_len),
		       [before] "r"(before), [after] "r"(after)
		     : "rcx", "r11", "memory", "xmm0", "xmm1", "xmm2", "xmm3", "xmm4", "xmm5",
		       "xmm6", "xmm7", "xmm8", "xmm9", "xmm10", "xmm11", "xmm12", "xmm13", "xmm14",
		       "xmm15");
	return result;
}

bool watch_registers(u64 seconds)
{
	const struct crcx_entry *e = crcx_find("crc16-t10-dif");
	int op = afalg_accept(afalg_bind(e->kernel_name));
	double end = now() + seconds;
	u8 after[16 * 16];
	u64 seed = 1;

	do {
		const u8 *before = noise + ref_below(&seed, NOISE_SIZE - sizeof(after));
		long len = 1 + ref_below(&seed, 5000);

		REQUIRE(send_among_registers(op, before, after, len) == len, "send failed");
		REQUIRE(!memcmp(before, after, sizeof(after)), "the registers changed");
		REQUIRE(digest_is(op, &e->model, noise, len), "%s", e->name);
	} while (now() < end);
	return true;
}

bool stress_registers(unsigned long unused)
{
	return watch_registers(1);
}
