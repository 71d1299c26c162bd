// SPDX-License-Identifier: GPL-2.0
/* Lists the kernel's hashes, through NETLINK_CRYPTO or /proc/crypto. */
#include <linux/cryptouser.h>
#include <netlink/attr.h>
#include <netlink/msg.h>
#include <netlink/netlink.h>
#include <stdio.h>
#include <string.h>

#include "common/report.h"
#include "registry.h"
#include "uapi/crcx.h"

/* The kernel answers in messages of up to this size. */
#define RECEIVE_SIZE 65536

static void add(struct registry *registry, const struct kernel_hash *hash)
{
	registry->hashes = xreallocarray(registry->hashes, registry->count + 1, sizeof(*hash));
	registry->hashes[registry->count++] = *hash;
}

static int on_algorithm(struct nl_msg *message, void *registry)
{
	struct nlmsghdr *header = nlmsg_hdr(message);
	const struct crypto_user_alg *alg = nlmsg_data(header);
	struct nlattr *attrs[CRYPTOCFGA_MAX + 1];
	const struct crypto_report_hash *report;
	struct kernel_hash hash = { };

	if (nlmsg_parse(header, sizeof(*alg), attrs, CRYPTOCFGA_MAX, NULL) ||
	    !attrs[CRYPTOCFGA_PRIORITY_VAL] || !attrs[CRYPTOCFGA_REPORT_HASH] ||
	    nla_len(attrs[CRYPTOCFGA_REPORT_HASH]) < (int)sizeof(*report))
		return NL_SKIP;
	report = nla_data(attrs[CRYPTOCFGA_REPORT_HASH]);
	memcpy(hash.driver, alg->cru_driver_name, sizeof(hash.driver) - 1);
	memcpy(hash.module, alg->cru_module_name, sizeof(hash.module) - 1);
	hash.priority = nla_get_u32(attrs[CRYPTOCFGA_PRIORITY_VAL]);
	hash.digest_size = report->digestsize;
	add(registry, &hash);
	return NL_OK;
}

static bool read_netlink(struct registry *registry)
{
	struct nl_sock *sock = nl_socket_alloc();
	struct crypto_user_alg request = { };
	bool done;

	if (!sock)
		out_of_memory();
	nl_socket_disable_auto_ack(sock);
	nl_socket_set_msg_buf_size(sock, RECEIVE_SIZE);
	nl_socket_modify_cb(sock, NL_CB_VALID, NL_CB_CUSTOM, on_algorithm, registry);
	done = !nl_connect(sock, NETLINK_CRYPTO) &&
	       nl_send_simple(sock, CRYPTO_MSG_GETALG, NLM_F_DUMP, &request, sizeof(request)) > 0 &&
	       !nl_recvmsgs_default(sock);
	nl_socket_free(sock);
	return done;
}

/* Only a hash has a digestsize, and that is its last line. */
static bool read_proc(struct registry *registry)
{
	FILE *file = fopen("/proc/crypto", "re");
	struct kernel_hash hash = { };
	char line[256];

	if (!file)
		return false;
	while (fgets(line, sizeof(line), file)) {
		if (sscanf(line, "driver : %63s", hash.driver) == 1 ||
		    sscanf(line, "module : %63s", hash.module) == 1 ||
		    sscanf(line, "priority : %u", &hash.priority) == 1)
			continue;
		if (sscanf(line, "digestsize : %u", &hash.digest_size) == 1)
			add(registry, &hash);
	}
	fclose(file);
	return true;
}

void registry_read(struct registry *registry)
{
	*registry = (struct registry){ .source = "NETLINK_CRYPTO" };
	if (read_netlink(registry))
		return;
	registry->count = 0;
	registry->source = read_proc(registry) ? "/proc/crypto" : NULL;
}

const struct kernel_hash *registry_find(const struct registry *registry, const char *name)
{
	size_t len = strlen(name);

	for (size_t i = 0; i < registry->count; i++) {
		const char *driver = registry->hashes[i].driver;

		if (!strncmp(driver, name, len) && !strcmp(driver + len, CRCX_DRIVER_SUFFIX))
			return &registry->hashes[i];
	}
	return NULL;
}
