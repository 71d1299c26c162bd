// SPDX-License-Identifier: GPL-2.0
/* Frames of every model: their residues, their flipped bits, and finding the model again. */
#include <stdlib.h>
#include <string.h>

#include "crcx-frame/frames/repair.h"
#include "crcx-frame/search/search.h"
#include "kunit/shared/reference.h"
#include "testing/tap.h"

#define LONGEST 256

static u64 seed = 1;

/* @frame holds a message, and room for the CRC. */
static struct message encode(const struct framing *f, struct message frame)
{
	field_write(f, check_of(f, &frame), frame.bits, frame.data + frame.len);
	frame.len += field_units(f, frame.bits);
	return frame;
}

static struct message random_frame(const struct framing *f, u8 *data, size_t len, bool bits)
{
	for (size_t i = 0; i < len; i++)
		data[i] = ref_below(&seed, bits ? 2 : 256);
	return encode(f, (struct message){ data, len, bits });
}

static bool any_flip_is_bad(const struct framing *f, const struct message *frame)
{
	REQUIRE(frame_is_good(f, frame), "the frame is bad as it is");
	for (size_t i = 0; i < bit_count(frame); i++) {
		u8 *unit = frame->data + (frame->bits ? i : i / 8),
		   bit = frame->bits ? 1 : 1 << i % 8;

		*unit ^= bit;
		REQUIRE(!frame_is_good(f, frame), "bit %zu", i);
		*unit ^= bit;
	}
	return true;
}

static bool every_model_catches_a_flip(void)
{
	const struct crcx_entry *e;
	u8 data[LONGEST];

	crcx_for_each_entry(e) {
		for (int way = 0; way < 3; way++) {
			struct framing f = { e->model, way == 2 };
			struct message frame = random_frame(&f, data, 13, way == 0);

			REQUIRE(any_flip_is_bad(&f, &frame), "%s, way %d", e->name, way);
		}
	}
	return true;
}

/* A receiver that is only a shift register must end at the catalogue's residue. */
static bool every_model_leaves_its_residue(void)
{
	const struct crcx_entry *e;
	u8 data[LONGEST], digest[CRCX_MAX_DIGEST];

	crcx_for_each_entry(e) {
		struct framing f = { e->model };
		struct message frame = random_frame(&f, data, 29, true);
		struct crcx_u128 reg = e->model.init, value = e->check;

		if (e->no_residue)
			continue;
		REQUIRE(u128_equal(frame_residue(&f.model, value, value), e->residue), "%s",
			e->name);
		for (size_t i = 0; i < frame.len; i++)
			ref_shift(&f.model, &reg, data[i]);
		f.model.xorout = u128_from(0);
		ref_final(&f.model, reg, digest);
		value = u128_get_be(digest, crcx_digest_size(&f.model));
		REQUIRE(u128_equal(value, e->residue), "%s", e->name);
	}
	return true;
}

/* One of the solutions must also fit a frame of a length that it has not seen. */
static bool recovers(const struct framing *f, const u8 *lengths, size_t count, bool bits)
{
	static u8 data[32][LONGEST];
	struct message list[32], unseen = random_frame(f, data[count], 77, bits);
	struct frames frames = { list, count };
	const struct answer *a;
	struct findings *found;
	bool right = false;

	for (size_t i = 0; i < count; i++)
		list[i] = random_frame(f, data[i], lengths[i], bits);
	found = search(&frames, &(struct knowledge){ .width = f->model.width }, 1);
	for (a = found->answers; a < found->answers + found->count; a++)
		right |= frame_is_good(&a->c.framing, &unseen) &&
			 a->c.freedom.free_bits == a->c.freedom.equal_bits;
	findings_free(found);
	return right;
}

static bool random_models_are_recovered(void)
{
	static const u8 paired[] = { 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 21, 21, 21, 30 };
	static const u8 distinct[] = { 9, 10, 12, 15, 16, 20, 23, 24, 28, 31, 33, 34, 40, 41, 50 };

	for (unsigned int width = 3; width <= 128; width++) {
		struct framing f = { ref_random_model(&seed, width) };

		/* x^width + 1 is an XOR, and no CRC. */
		f.model.poly.lo |= f.model.poly.hi || f.model.poly.lo > 1 ? 1 : 3;
		f.swapped = width > 8 && ref_below(&seed, 2);
		REQUIRE(recovers(&f, paired, sizeof(paired), false), "width %u", width);
		REQUIRE(recovers(&f, distinct, sizeof(distinct), false), "width %u", width);
		f.swapped = false;
		REQUIRE(recovers(&f, paired, sizeof(paired), true), "width %u, in bits", width);
	}
	return true;
}

/* Any one bit, and any two where the distance is 5 or more, whatever the layout */
static bool flipped_bits_are_named(void)
{
	static const char names[] = "crc16dnp,crc24modes,crc32,crc32bzip2,crc64xz,crc82darc";
	u8 data[LONGEST];

	for (const char *name = names; name; name = crcx_name_after(name)) {
		for (int i = 0; i < 60; i++) {
			struct framing f = { crcx_find(name)->model, i & 1 };
			struct message message = { data, 10, i % 3 == 0 }, frame;
			struct repair flips = { 1 + i / 30 }, found;
			size_t bits = (message.bits ? 10 : 80) + f.model.width / 8 * 8;

			f.swapped &= f.model.width % 8 == 0;
			f.layout = (struct layout){ f.model.width % 8 == 0, .to = FROM_END(0),
						    .at = FROM_START(i % 7) };
			bits -= f.layout.custom ? 0 : 8;
			random_frame(&f, data, message.len, message.bits);
			frame_encode(&f, &message, &frame);
			flips.bits[0] = ref_below(&seed, bits - 1);
			flips.bits[1] = flips.bits[0] + 1 +
					ref_below(&seed, bits - 1 - flips.bits[0]);
			apply_repair(&flips, &frame);
			found = find_repair(&f, &frame);
			free(frame.data);
			REQUIRE(found.count == flips.count && !memcmp(found.bits, flips.bits,
								      flips.count * sizeof(size_t)),
				"%s, case %d", name, i);
		}
	}
	return true;
}

int main(void)
{
	RUN(every_model_catches_a_flip);
	RUN(every_model_leaves_its_residue);
	RUN(flipped_bits_are_named);
	RUN(random_models_are_recovered);
	return 0;
}
