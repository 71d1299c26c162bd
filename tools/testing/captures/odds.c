// SPDX-License-Identifier: GPL-2.0
/*
 * test-odds PERCENT [CLASS [SEED]]: are identify's odds true on frames as devices send them?
 *
 * Each capture has 1 to 20 frames of a made-up device. An answer is right only if it passes later
 * frames of that device. The checks are computed here and by the reference, not by crcx-frame.
 */
#include <stdlib.h>

#include "common/memory.h"
#include "crcx-frame/search/search.h"
#include "kunit/shared/reference.h"
#include "testing/tap.h"

#define CAPTURES	400
#define MOST_FRAMES	20
#define UNSEEN		40
#define LONGEST		48
#define MOST_FIELDS	4
/*
 * An answer is sure at this chance, and one capture in SURE_AND_WRONG may have one that is wrong.
 */
#define SURE		1e-3
#define SURE_AND_WRONG	200

enum guard { CRC_16, CATALOGUE_CRC, PRIVATE_CRC, PLAIN_SUM, OTHER_SUM, CUT_HASH, NOTHING, GUARDS };
enum content { COUNTER, SENSOR, TEXT, MIXED, CONTENTS };

static const struct class {
	const char *name;
	/* The first answer must be right this often in 100. */
	unsigned int right;
} classes[GUARDS] = {
	{ "crc_16_at_the_end", 95 }, { "catalogue_crc_in_a_layout" }, { "private_crc" },
	{ "plain_sum", 75 }, { "other_sums" }, { "cut_hash" }, { "no_check" },
};

/* A number in the frame: a counter, or a reading that drifts by up to @drift */
struct field {
	unsigned int at, size, drift;
	bool little;
	u32 value;
};

struct device {
	enum guard guard;
	enum content content;
	struct crcx_model model;
	bool little;
	unsigned int len, header, trailer, sum_kind, sum_constant, field_count;
	struct field fields[MOST_FIELDS];
	u8 constant[LONGEST];
};

static u64 seed;

static unsigned int below(unsigned int n)
{
	return ref_below(&seed, n);
}

static struct crcx_model draw_model(enum guard guard)
{
	struct crcx_model m;

	do {
		m = crcx_catalogue[below(crcx_catalogue_size)].model;
	} while (m.width % 8 || m.width > 32 || m.byteswap || (guard == CRC_16 && m.width != 16));
	if (guard != PRIVATE_CRC)
		return m;
	if (below(2))
		m.poly.lo = ref_random_bits(&seed, m.width).lo | 3;
	m.init = ref_random_bits(&seed, m.width);
	return m;
}

static struct device draw_device(enum guard guard, enum content content)
{
	struct device d = { guard, content, draw_model(guard) };
	unsigned int zeros = 1 + below(9);

	d.little = below(4) ? d.model.refout : !d.model.refout;
	d.len = 4 + below(13);
	if (guard != CRC_16 && guard != PLAIN_SUM) {
		d.header = below(3) ? 0 : 1 + below(2);
		d.trailer = !below(4);
	}
	d.sum_kind = below(7);
	d.sum_constant = below(256);
	for (unsigned int i = 0; i < LONGEST; i++)
		d.constant[i] = i && below(10) < zeros ? 0 : below(below(2) ? 256 : 16);
	d.field_count = content == COUNTER ? 1 : 1 + below(MOST_FIELDS);
	for (struct field *f = d.fields; f < d.fields + d.field_count; f++) {
		f->size = 1 + !below(3);
		f->at = d.header + below(d.len - f->size + 1);
		f->little = below(2);
		f->value = below(3) ? below(1 << 8 * f->size) : below(3);
		if (content != COUNTER && (content != MIXED || f > d.fields))
			f->drift = 1 + below(below(4) ? 3 : 30);
	}
	return d;
}

/* Returns the length of the header and the data. */
static size_t write_data(struct device *d, u8 *bytes)
{
	size_t len = d->header;

	memcpy(bytes, d->constant, LONGEST);
	for (struct field *f = d->fields; f < d->fields + d->field_count; f++) {
		f->value += f->drift ? below(2 * f->drift + 1) - f->drift : 1;
		if (d->content == TEXT)
			len += sprintf((char *)bytes + len, "%c=%u.%u,", "THPV"[f - d->fields],
				       f->value / 10 % 100, f->value % 10);
		for (unsigned int i = 0; d->content != TEXT && i < f->size; i++)
			bytes[f->at + i] = f->value >> 8 * (f->little ? i : f->size - 1 - i);
	}
	return d->content == TEXT ? len : d->header + d->len;
}

/* Returns the size of the sum. */
static size_t other_sum(const struct device *d, const u8 *data, size_t len, u8 *out)
{
	unsigned int sum = 0, sum_of_sums = 0, xor = 0;

	for (size_t i = 0; i < len; i++) {
		sum += data[i];
		sum_of_sums += sum;
		xor ^= data[i];
	}
	const u8 kinds[] = {
		xor, -sum, ~sum, sum + d->sum_constant, sum ^ d->sum_constant, sum >> 8, sum
	};

	out[0] = kinds[d->sum_kind];
	out[1] = d->sum_kind == 5 ? sum : sum_of_sums;
	return d->sum_kind < 5 ? 1 : 2;
}

/* Returns the size of the check. */
static size_t write_check(const struct device *d, const u8 *data, size_t len, u8 *out)
{
	size_t size = crcx_digest_size(&d->model);
	u8 digest[CRCX_MAX_DIGEST];
	u64 hash = 0;

	if (d->guard == NOTHING)
		return 0;
	if (d->guard == OTHER_SUM)
		return other_sum(d, data, len, out);
	if (d->guard == PLAIN_SUM) {
		for (*out = 0; len--;)
			*out += data[len];
		return 1;
	}
	ref_digest(&d->model, data, len, digest);
	for (size_t i = 0; d->guard == CUT_HASH && i < len; i++) {
		hash = (hash ^ hash >> 29 ^ data[i]) * 0xbf58476d1ce4e5b9 + 1;
		u128_put_be(u128_from(hash * hash >> 32), digest, size);
	}
	for (size_t i = 0; i < size; i++)
		out[i] = digest[d->little ? size - 1 - i : i];
	return size;
}

static struct message next_frame(struct device *d, u8 *bytes)
{
	size_t len = write_data(d, bytes);

	len += write_check(d, bytes + d->header, len - d->header, bytes + len);
	bytes[len] = 0x0d;
	return (struct message){ bytes, len + d->trailer };
}

/* The frames are spread over the next few hundred, so that counters carry and readings wander. */
static bool passes_unseen(struct device *d, const struct framing *f)
{
	u8 bytes[LONGEST];

	for (unsigned int i = 0; i < 8 * UNSEEN; i++) {
		struct message frame = next_frame(d, bytes);

		if (i % 8 == i / 8 % 8 && !wire_frame_is_good(f, &frame))
			return false;
	}
	return true;
}

struct tally {
	unsigned int answered, right, sure, sure_and_wrong;
};

static void try_capture(enum guard guard, unsigned int number, struct tally *tally)
{
	struct device d = draw_device(guard, number % CONTENTS);
	/* Half of the captures are of the commonest kind, with two to five frames. */
	unsigned int wanted = below(2) ? 2 + below(4) : 1 + below(MOST_FRAMES);
	struct message list[MOST_FRAMES];
	u8 bytes[MOST_FRAMES][LONGEST];
	struct findings *found;
	size_t count = 0;

	while (wanted--) {
		bool new = true;

		list[count] = next_frame(&d, bytes[count]);
		for (size_t i = 0; i < count; i++)
			new &= message_compare(&list[i], &list[count]) != 0;
		count += new;
	}
	found = search(&(struct frames){ list, count }, &(struct knowledge){ }, 1);
	if (found->count) {
		bool right = passes_unseen(&d, &found->answers->c.framing);
		bool sure = found->answers->chance <= SURE;

		tally->answered++;
		tally->right += right;
		tally->sure += sure;
		tally->sure_and_wrong += sure && !right;
		for (size_t i = 0; sure && !right && i < count; i++) {
			printf("%s", i ? " " : "# sure and wrong: ");
			for (size_t k = 0; k < list[i].len; k++)
				printf("%02x%s", list[i].data[k],
				       i + 1 == count && k + 1 == list[i].len ? "\n" : "");
		}
	}
	findings_free(found);
}

int main(int argc, char **argv)
{
	unsigned int captures = howmany(CAPTURES * (argc > 1 ? atoi(argv[1]) : 100), 100);

	for (enum guard guard = 0; guard < GUARDS; guard++) {
		struct tally t = { };
		char detail[128];

		if (argc > 2 && !strstr(classes[guard].name, argv[2]))
			continue;
		for (unsigned int i = 0; i < captures; i++) {
			seed = (u64)(argc > 3 ? atoi(argv[3]) : 0) << 40 | (u64)guard << 32 | i;
			try_capture(guard, i, &t);
		}
		snprintf(detail, sizeof(detail),
			 "(%u captures: %u answered, %u right, %u sure, %u sure and wrong)", captures,
			 t.answered, t.right, t.sure, t.sure_and_wrong);
		tap(t.sure_and_wrong <= captures / SURE_AND_WRONG &&
		    100 * t.right >= classes[guard].right * captures, classes[guard].name, detail);
	}
	return 0;
}
