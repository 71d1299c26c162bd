// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <linux/fs.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "common/io.h"
#include "common/report.h"
#include "input.h"
#include "progress.h"

/* What one sendfile() or splice() may take. The progress bar moves between them. */
#define LONGEST_PULL	(64 << 20)

#define PAST_THE_END	"the range passes the end of the file"

static bool fail(struct failure *failure, int errnum, const char *what)
{
	*failure = (struct failure){ errnum, what };
	return false;
}

static int find_size(struct input *in)
{
	u64 size = 0;

	if (fstat(in->fd, &in->st))
		return -errno;
	if (S_ISDIR(in->st.st_mode))
		return -EISDIR;
	if (S_ISBLK(in->st.st_mode) && ioctl(in->fd, BLKGETSIZE64, &size))
		return -errno;
	if (!S_ISREG(in->st.st_mode))
		in->st.st_size = size;
	return 0;
}

/* For a file with no size, or none that can be trusted */
static bool discard(const struct input *in, u64 len, u8 *buffer, struct failure *failure)
{
	while (len) {
		ssize_t got = read_some(in->fd, buffer, MIN(len, HASHER_BUFFER_SIZE), NULL);

		if (got <= 0)
			return fail(failure, -got, got ? NULL : PAST_THE_END);
		len -= got;
	}
	return true;
}

static bool go_to_range(struct input *in, struct job *job, struct hasher *h)
{
	struct range range = job->range;
	u64 rest;

	if (!in->st.st_size)
		return discard(in, range.offset, hasher_buffer(h), &job->failure);

	/* Standard input may be anywhere in its file. */
	if (in->fd == STDIN_FILENO)
		in->start = MAX(lseek(in->fd, 0, SEEK_CUR), 0);
	rest = MAX(in->st.st_size - in->start, 0);
	if (range.offset > rest || (range.length != TO_THE_END && range.length > rest - range.offset))
		return fail(&job->failure, 0, PAST_THE_END);
	in->start += range.offset;
	in->expected = MIN(rest - range.offset, range.length);
	if (range.offset && lseek(in->fd, in->start, SEEK_SET) < 0)
		return fail(&job->failure, errno, NULL);
	return true;
}

bool input_open(struct input *in, struct job *job, struct hasher *h)
{
	int err;

	*in = (struct input){ .fd = open_input(job->path) };
	err = in->fd < 0 ? in->fd : find_size(in);
	if (err ? fail(&job->failure, -err, NULL) : go_to_range(in, job, h)) {
		progress_open(in->expected);
		return true;
	}
	close_input(in->fd);
	return false;
}

/* The next bytes, without a copy while *@pull. Sets *@asked to how many it tried for. */
static ssize_t step(const struct input *in, struct hasher *h, off_t *offset, u64 *asked,
		    bool *pull, struct failure *failure)
{
	ssize_t got = -EINVAL;
	int err = 0;

	*asked = MIN(*asked, LONGEST_PULL);
	if (*pull && S_ISFIFO(in->st.st_mode))
		got = hasher_pull_pipe(h, in->fd, *asked);
	else if (*pull && in->st.st_size)
		got = hasher_pull_file(h, in->fd, *asked, offset, &err);
	*pull = got != -EINVAL;
	if (!*pull) {
		*asked = MIN(*asked, HASHER_BUFFER_SIZE);
		got = read_some(in->fd, hasher_buffer(h), *asked, offset);
		err = got > 0 ? hasher_feed(h, hasher_buffer(h), got) : 0;
	}
	if (err)
		failure->what = KERNEL_FAILED;
	return err ?: got;
}

bool input_hash(const struct input *in, const struct job *job, struct hasher *h, off_t *offset,
		u64 *len, struct crcx_u128 *values, struct failure *failure)
{
	int err = hasher_begin(h, job->algorithms, job->count);
	bool pull = hasher_can_pull(h);
	u64 limit = *len;

	for (*len = 0; !err && *len < limit;) {
		u64 asked = limit - *len;
		ssize_t got = step(in, h, offset, &asked, &pull, failure);

		if (got < 0)
			return fail(failure, -got, failure->what);
		*len += got;
		progress_add(got);
		/* A short read that ends at the file's size needs no other to confirm the end. */
		if (!got || ((u64)got < asked &&
			     (offset ? (u64)(*offset - in->start) : *len) == in->expected))
			break;
	}
	err = err ?: hasher_end(h, values);
	return !err || fail(failure, -err, KERNEL_FAILED);
}

/* Files in /sys end before their size, but they do not change. */
static bool shrank(const struct input *in, u64 got)
{
	struct stat now;

	if (!S_ISREG(in->st.st_mode))
		return got < in->expected;
	if (fstat(in->fd, &now))
		return true;
	if (now.st_size < in->start + (off_t)in->expected)
		return true;
	return got < in->expected && (now.st_size != in->st.st_size ||
				      memcmp(&now.st_ctim, &in->st.st_ctim, sizeof(now.st_ctim)));
}

void input_close(struct input *in, struct job *job)
{
	/* While a long file is truncated, a read can return zeros in place of its data. */
	bool doubtful = job->size < in->expected || in->expected > HASHER_BUFFER_SIZE;

	if (!job_failed(job) && doubtful && shrank(in, job->size))
		fail(&job->failure, 0, SHRANK);
	if (!job_failed(job) && job->range.length != TO_THE_END && job->size < job->range.length)
		fail(&job->failure, 0, PAST_THE_END);
	progress_close(in->expected, job->size);
	close_input(in->fd);
}
