// SPDX-License-Identifier: GPL-2.0
/* crcx-stress: works the module hard through AF_ALG, in a guest. */
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>

#include "common/report.h"
#include "common/text.h"
#include "stress.h"

#define NOBODY 65534

u8 noise[NOISE_SIZE];

pid_t spawn(bool (*work)(u64 seed), u64 seed)
{
	pid_t pid = fork();

	if (pid < 0)
		fatal("fork: %s", strerror(errno));
	if (pid)
		return pid;
	if (setgid(NOBODY) || setuid(NOBODY) || prctl(PR_SET_PDEATHSIG, SIGKILL))
		fatal("cannot drop privileges: %s", strerror(errno));
	_exit(!work(seed));
}

bool reap(pid_t pid)
{
	int status;

	REQUIRE(waitpid(pid, &status, 0) == pid, "waitpid: %s", strerror(errno));
	return !status || (WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
}

static int compare(int op, const struct crcx_model *m, const u8 *data, size_t len)
{
	u8 digest[CRCX_MAX_DIGEST], expected[CRCX_MAX_DIGEST];

	ref_digest(m, data, len, expected);
	return afalg_digest(op, digest, crcx_digest_size(m)) ?:
	       memcmp(digest, expected, crcx_digest_size(m)) ? -EDOM : 0;
}

bool digest_is(int op, const struct crcx_model *m, const u8 *data, size_t len)
{
	int err = compare(op, m, data, len);

	REQUIRE(!err, "width %u, %zu bytes: %s", m->width, len,
		err == -EDOM ? "wrong" : strerror(-err));
	return true;
}

int try_hash(int bound, const struct crcx_model *m, const u8 *data, size_t len)
{
	int err, op = afalg_accept(bound);

	if (op < 0)
		return op;
	err = afalg_send(op, data, len) ?: compare(op, m, data, len);
	close(op);
	return err;
}

int load_module(const char *parameters)
{
	static int fd;

	fd = fd ?: open("/crcx.ko", O_RDONLY);
	return syscall(SYS_finit_module, fd, parameters, 0) ? -errno : 0;
}

int unload_module(void)
{
	return syscall(SYS_delete_module, "crcx", O_NONBLOCK) ? -errno : 0;
}

int main(int argc, char **argv)
{
	static const struct {
		const char *name;
		bool (*run)(unsigned long count);
	} tests[] = {
		{ "catalogue", stress_catalogue },
		{ "clients", stress_clients }, { "registers", stress_registers },
		{ "cycles", stress_cycles }, { "keys", stress_keys },
		{ "starve-sockets", starve_sockets }, { "starve-loading", starve_loading },
	};
	u64 seed = 1, count = 1;

	/* It loads modules and makes allocations fail, which no real machine should suffer. */
	if (access("/testing/guest/init", F_OK))
		fatal("this runs only in the guest of tools/testing/guest.sh");
	ref_fill(&seed, noise, sizeof(noise));
	for (size_t i = 0; argc > 1 && i < ARRAY_SIZE(tests); i++)
		if (!strcmp(argv[1], tests[i].name) &&
		    (argc == 2 || crcx_parse_decimal(argv[2], &count)))
			return finish_stdout(!tests[i].run(count));
	usage_error("usage: crcx-stress TEST [COUNT]");
}
