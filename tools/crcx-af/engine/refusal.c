// SPDX-License-Identifier: GPL-2.0
/* Why the kernel does not serve. Several causes share one errno. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <unistd.h>

#include "common/afalg.h"
#include "common/io.h"
#include "kernel.h"
#include "refusal.h"
#include "registry.h"

#define RESTRICTED	"af_alg_restrict is %c, which %s (try: --engine user; or, to open " \
			"all of AF_ALG to every process, sysctl crypto.af_alg_restrict=0)"
#define BLOCKED		"AF_ALG is blocked by a security policy (try: --engine user, or allow " \
			"AF_ALG in the seccomp, container, systemd, SELinux or AppArmor profile)"
#define NO_AF_ALG	"this kernel has no AF_ALG (try: modprobe af_alg, or --engine user)"
#define NO_ALGIF_HASH	"algif_hash, the hash part of AF_ALG, is missing (try: modprobe algif_hash)"
#define NOT_LOADED	"crcx.ko is not loaded (try: modprobe crcx)"
#define FIPS		"crcx.ko is not loaded, and with fips=1 it loads only if the kernel trusts " \
			"its signature (see: dmesg; try: signing it, or --engine user)"
#define LEFT_OUT	"crcx.ko was loaded with an algs= that leaves it out " \
			"(try: rmmod crcx; modprobe crcx)"
#define SELF_TEST	"it failed its self-test (see: dmesg; try: modprobe crcx impl=slice8)"

/* NULL if the setting is missing or 0 */
static const char *restriction(void)
{
	static char message[sizeof(RESTRICTED) + 64];
	char level[8];

	if (!read_setting(level, sizeof(level), "/proc/sys/crypto/af_alg_restrict") ||
	    *level == '0')
		return NULL;
	snprintf(message, sizeof(message), RESTRICTED, *level,
		 *level == '1' ? "allows only a fixed list of algorithms" : "turns AF_ALG off");
	return message;
}

static bool in_fips_mode(void)
{
	char mode[8];

	return read_setting(mode, sizeof(mode), "/proc/sys/crypto/fips_enabled") && *mode != '0';
}

static bool have_protocol(void)
{
	FILE *file = fopen("/proc/net/protocols", "re");
	bool found = false;
	char line[256];

	if (!file)
		return false;
	while (!found && fgets(line, sizeof(line), file))
		found = !strncmp(line, "ALG ", 4);
	fclose(file);
	return found;
}

/* algif_hash is there if any hash that the kernel has can be bound. */
static bool have_algif_hash(const struct registry *registry)
{
	for (size_t i = 0; i < registry->count; i++) {
		int fd = afalg_bind(registry->hashes[i].driver);

		if (fd >= 0)
			close(fd);
		if (fd != -ENOENT)
			return true;
	}
	return !registry->count || !access("/sys/module/algif_hash", F_OK);
}

static const char *why_not_found(const struct spec *spec)
{
	struct registry registry;
	bool algif_hash;

	registry_read(&registry);
	algif_hash = !registry_find(&registry, kernel_name(spec)) && have_algif_hash(&registry);
	free(registry.hashes);
	if (!algif_hash)
		return NO_ALGIF_HASH;
	if (kernel_impl())
		return LEFT_OUT;
	return in_fips_mode() ? FIPS : NOT_LOADED;
}

const char *why_refused(const struct spec *spec, int err)
{
	switch (err) {
	case EAFNOSUPPORT:
		/* systemd's filter gives this too. */
		return restriction() ?: have_protocol() ? BLOCKED : NO_AF_ALG;
	case EPERM:
	case EACCES:
		return restriction() ?: BLOCKED;
	case ENOSYS:
		return prctl(PR_GET_SECCOMP) > 0 ? BLOCKED : NO_AF_ALG;
	case ENOENT:
		return restriction() ?: why_not_found(spec);
	case ELIBBAD:
		return SELF_TEST;
	case EMFILE:
		return "too many open files (try: a higher ulimit -n, or --engine user)";
	default:
		return strerror(err);
	}
}
