// SPDX-License-Identifier: GPL-2.0
/* Hashes 4 KiB on a stack of 6 KiB, below which lie a guard page and then other memory. */
#include <libcrcx.h>
#include <sys/mman.h>
#include <ucontext.h>

#define PAGE	4096
#define BELOW	(8 * PAGE)
#define STACK	(6 << 10)

static const struct crcx_crc *crc;
static char message[PAGE];

static void hash(void)
{
	crcx_sum(crc, message, sizeof(message));
}

int main(void)
{
	char *memory = mmap(NULL, BELOW + PAGE + STACK, PROT_READ | PROT_WRITE,
			    MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	ucontext_t outer, inner;

	crc = crcx_open("crc32");
	if (!crc || memory == MAP_FAILED || mprotect(memory + BELOW, PAGE, PROT_NONE))
		return 1;
	getcontext(&inner);
	inner.uc_stack = (stack_t){ .ss_sp = memory + BELOW + PAGE, .ss_size = STACK };
	inner.uc_link = &outer;
	makecontext(&inner, hash, 0);
	return swapcontext(&outer, &inner);
}
