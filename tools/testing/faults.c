// SPDX-License-Identifier: GPL-2.0
/*
 * A library for LD_PRELOAD that makes system calls misbehave. FAULT says how:
 *
 * choppy	every third transfer is interrupted, and the rest are short
 * read, send	that side of a transfer fails with EIO once 1 MiB has moved
 * recv		the second digest fails
 * no-splice	sendfile() and splice() are not supported
 * shrink, grow	the file that is read changes by 1 MiB once 1 MiB has moved
 * socket=N	socket(AF_ALG) fails with errno N
 * bind=N	likewise
 */
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/sendfile.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#define MIB		(1 << 20)
#define real(function)	((typeof(function) *)dlsym(RTLD_NEXT, #function))

static atomic_ulong calls, moved;

static bool is(const char *fault)
{
	return !strcmp(getenv("FAULT") ?: "", fault);
}

static bool fails(int errnum)
{
	errno = errnum;
	return errnum;
}

static bool fails_as_told(const char *prefix)
{
	const char *fault = getenv("FAULT") ?: "";

	return !strncmp(fault, prefix, strlen(prefix)) && fails(atoi(fault + strlen(prefix)));
}

static void resize(int fd)
{
	static atomic_flag done;
	struct stat st;
	char path[32];

	snprintf(path, sizeof(path), "/proc/self/fd/%d", fd);
	if (!atomic_flag_test_and_set(&done) &&
	    (fstat(fd, &st) || truncate(path, st.st_size + (is("grow") ? MIB : -MIB))))
		abort();
}

/* Before a transfer from the file @from, or -1, perhaps @to_socket */
static bool spoiled(int from, bool to_socket, size_t *len)
{
	unsigned long call = calls++;

	if (is("choppy")) {
		*len = MIN(*len - *len / 3, 1 + call * 7919 % 300000);
		return call % 3 == 1 && fails(EINTR);
	}
	*len = MIN(*len, MIB);
	if (moved < MIB)
		return false;
	if (from >= 0 && (is("shrink") || is("grow")))
		resize(from);
	return ((from >= 0 && is("read")) || (to_socket && is("send"))) && fails(EIO);
}

static ssize_t count(ssize_t result)
{
	moved += result > 0 ? result : 0;
	return result;
}

ssize_t read(int fd, void *buffer, size_t len)
{
	/* What /sys says comes in one piece. */
	if (len < 64)
		return real(read)(fd, buffer, len);
	return spoiled(fd, false, &len) ? -1 : count(real(read)(fd, buffer, len));
}

ssize_t pread64(int fd, void *buffer, size_t len, off64_t offset)
{
	return spoiled(fd, false, &len) ? -1 : count(real(pread64)(fd, buffer, len, offset));
}

ssize_t send(int fd, const void *buffer, size_t len, int flags)
{
	return spoiled(-1, true, &len) ? -1 : real(send)(fd, buffer, len, flags);
}

ssize_t sendfile64(int to, int from, off64_t *offset, size_t len)
{
	if ((is("no-splice") && fails(EINVAL)) || spoiled(from, true, &len))
		return -1;
	return count(real(sendfile64)(to, from, offset, len));
}

ssize_t splice(int from, off64_t *in, int to, off64_t *out, size_t len, unsigned int flags)
{
	if ((is("no-splice") && fails(EINVAL)) || spoiled(from, true, &len))
		return -1;
	return count(real(splice)(from, in, to, out, len, flags));
}

ssize_t recv(int fd, void *buffer, size_t len, int flags)
{
	static atomic_uint digests;
	unsigned int nth = ++digests;

	if ((is("recv") && nth == 2 && fails(ENOMEM)) || (is("choppy") && nth % 2 && fails(EINTR)))
		return -1;
	return real(recv)(fd, buffer, len, flags);
}

int socket(int family, int type, int protocol)
{
	return family == AF_ALG && fails_as_told("socket=") ? -1 : real(socket)(family, type, protocol);
}

int bind(int fd, __CONST_SOCKADDR_ARG address, socklen_t len)
{
	return fails_as_told("bind=") ? -1 : real(bind)(fd, address, len);
}
