// SPDX-License-Identifier: GPL-2.0
/*
 * A library for LD_PRELOAD that makes system calls misbehave. FAULT says how:
 *
 * choppy	every third read or splice is interrupted, and the rest are short
 * read, send	that side of a transfer fails with EIO once 1 MiB has moved
 * recv		the second digest fails
 * short-send	the last page of the first long send() cannot be read, so the kernel itself fails
 * short-sendfile	sendfile() stops half way, and the hash is lost
 * no-splice	sendfile() and splice() are not supported
 * shrink, grow	the file that is read changes by 1 MiB once 1 MiB has moved
 * rewrite	a byte in each MiB and its last one change then; with -and-grow or -and-hide
 *		after that, it also grows or gets its old time back
 * chmod	its mode changes then
 * socket=N	socket(AF_ALG) fails with errno N
 * bind=N	likewise
 */
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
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

static bool starts_with(const char *prefix)
{
	return !strncmp(getenv("FAULT") ?: "", prefix, strlen(prefix));
}

static bool fails_as_told(const char *prefix)
{
	return starts_with(prefix) && fails(atoi(getenv("FAULT") + strlen(prefix)));
}

static bool rewrite(int fd, const struct stat *st)
{
	/* Pieces start at whole MiBs. Whichever was read first, one of these bytes was in it. */
	for (off_t at = 0; at < st->st_size; at += MIB)
		if (pwrite(fd, "x", 1, at) != 1)
			return false;
	if (pwrite(fd, "x", 1, st->st_size - !is("rewrite-and-grow")) != 1)
		return false;
	return !is("rewrite-and-hide") ||
	       !futimens(fd, (struct timespec[]){ st->st_atim, st->st_mtim });
}

static bool change(int fd)
{
	struct stat st;

	if (fstat(fd, &st))
		return false;
	if (is("chmod"))
		return !fchmod(fd, 0400);
	if (is("grow") || is("shrink"))
		return !ftruncate(fd, st.st_size + (is("grow") ? MIB : -MIB));
	return rewrite(fd, &st);
}

/* Other threads wait for the change, so that none reaches the end before it. */
static void change_once(int from)
{
	static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
	static bool done;
	char path[32];
	int fd;

	pthread_mutex_lock(&lock);
	if (!done) {
		snprintf(path, sizeof(path), "/proc/self/fd/%d", from);
		fd = open(path, O_WRONLY);
		if (!change(fd))
			abort();
		close(fd);
	}
	done = true;
	pthread_mutex_unlock(&lock);
}

/* Before a transfer from the file @from, perhaps @to_socket */
static bool spoiled(int from, bool to_socket, size_t *len)
{
	unsigned long call = calls++;

	if (is("choppy")) {
		*len = MIN(*len - *len / 3, 1 + call * 7919 % 300000);
		return call % 3 == 1 && fails(EINTR);
	}
	if (!to_socket || is("read") || is("send"))
		*len = MIN(*len, MIB);
	if (moved < MIB)
		return false;
	if (is("shrink") || is("grow") || is("chmod") || starts_with("rewrite"))
		change_once(from);
	return (is("read") || (to_socket && is("send"))) && fails(EIO);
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

/* algif_hash forgets the message when it fails, as it does when it gives a digest. */
static ssize_t drop_hash(int op, ssize_t result)
{
	int errnum = errno;
	char digest;

	real(recv)(op, &digest, 1, 0);
	errno = errnum;
	return result;
}

/* No signal interrupts this call or recv(), and it is short only when it fails. */
ssize_t send(int fd, const void *buffer, size_t len, int flags)
{
	static atomic_flag done;
	void *last_page = (char *)buffer + len - 4096;
	ssize_t sent;

	if (is("send") && moved >= MIB && fails(EIO))
		return drop_hash(fd, -1);
	if (!is("short-send") || len < 128 << 10 || atomic_flag_test_and_set(&done))
		return real(send)(fd, buffer, len, flags);
	if (mprotect(last_page, 4096, PROT_NONE))
		abort();
	sent = real(send)(fd, buffer, len, flags);
	mprotect(last_page, 4096, PROT_READ | PROT_WRITE);
	return sent;
}

ssize_t sendfile64(int to, int from, off64_t *offset, size_t len)
{
	if (is("short-sendfile"))
		return drop_hash(to, real(sendfile64)(to, from, offset, len / 2));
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

	if (is("recv") && ++digests == 2 && fails(ENOMEM))
		return -1;
	return real(recv)(fd, buffer, len, flags);
}

int socket(int family, int type, int protocol)
{
	return family == AF_ALG && fails_as_told("socket=") ? -1 :
							      real(socket)(family, type, protocol);
}

int bind(int fd, __CONST_SOCKADDR_ARG address, socklen_t len)
{
	return fails_as_told("bind=") ? -1 : real(bind)(fd, address, len);
}
