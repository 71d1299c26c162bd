// SPDX-License-Identifier: GPL-2.0
/* Opens, feeds and reads AF_ALG hash sockets. */
#include <errno.h>
#include <linux/if_alg.h>
#include <stdio.h>
#include <sys/socket.h>
#include <unistd.h>

#include "afalg.h"
#include "uapi/crcx.h"

static int or_errno(int result)
{
	return result < 0 ? -errno : result;
}

int afalg_bind(const char *name)
{
	struct sockaddr_alg address = { .salg_family = AF_ALG, .salg_type = "hash" };
	int err, fd = socket(AF_ALG, SOCK_SEQPACKET | SOCK_CLOEXEC, 0);

	if (fd < 0)
		return -errno;
	snprintf((char *)address.salg_name, sizeof(address.salg_name), "%s", name);
	err = or_errno(TEMP_FAILURE_RETRY(bind(fd, (struct sockaddr *)&address, sizeof(address))));
	if (err)
		close(fd);
	return err ?: fd;
}

int afalg_set_model(int bound, const struct crcx_model *m)
{
	struct crcx_custom_key key = {
		.version = CRCX_CUSTOM_VERSION,
		.width = m->width,
		.flags = m->refin * CRCX_CUSTOM_REFIN | m->refout * CRCX_CUSTOM_REFOUT,
	};

	u128_put_be(m->poly, key.poly, sizeof(key.poly));
	u128_put_be(m->init, key.init, sizeof(key.init));
	u128_put_be(m->xorout, key.xorout, sizeof(key.xorout));
	return or_errno(setsockopt(bound, SOL_ALG, ALG_SET_KEY, &key, sizeof(key)));
}

int afalg_accept(int socket)
{
	return or_errno(TEMP_FAILURE_RETRY(accept4(socket, NULL, NULL, SOCK_CLOEXEC)));
}

/*
 * Neither of these two sleeps in a way that a signal ends. After any failure the kernel has
 * dropped the hash, and a send() that is short is a failure whose errno was lost. Trying again
 * would give the CRC of the rest alone.
 */

int afalg_send(int op, const void *data, size_t len)
{
	ssize_t sent = len ? send(op, data, len, MSG_MORE) : 0;

	if (sent < 0)
		return -errno;
	return (size_t)sent == len ? 0 : -EIO;
}

int afalg_digest(int op, void *digest, size_t size)
{
	ssize_t got = recv(op, digest, size, 0);

	if (got < 0)
		return -errno;
	return (size_t)got == size ? 0 : -EBADMSG;
}
