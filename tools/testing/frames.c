// SPDX-License-Identifier: GPL-2.0
/* Frames of every model: their residues, their flipped bits, and finding the model again. */
#include <string.h>

#include "crcx-frame/algebra/recover.h"
#include "kunit/shared/reference.h"
#include "tap.h"

#define LONGEST 256

static u64 seed = 1;

/* @frame holds a message, and room for the CRC. */
static struct message encode(const struct framing *f, struct message frame)
{
	crc_to_units(f, message_crc(&f->model, &frame), frame.bits, frame.data + frame.len);
	frame.len += crc_units(&f->model, frame.bits);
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
		u8 *unit = frame->data + (frame->bits ? i : i / 8), bit = frame->bits ? 1 : 1 << i % 8;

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
		REQUIRE(u128_equal(frame_residue(&f.model, value, value), e->residue), "%s", e->name);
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
	struct solutions found;

	for (size_t i = 0; i < count; i++)
		list[i] = random_frame(f, data[i], lengths[i], bits);
	recover(&found, &frames, f->model.width);
	REQUIRE(!found.too_many, "too many");
	for (struct solution *s = found.list; s < found.list + found.count; s++)
		if (frame_is_good(&s->framing, &unseen) && s->free_bits == s->equal_bits)
			return true;
	REQUIRE(false, "none of %u solutions is right", found.count);
}

static bool random_models_are_recovered(void)
{
	static const u8 paired[] = { 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 21, 21, 21, 30 };
	static const u8 distinct[] = { 9, 10, 12, 15, 16, 20, 23, 24, 28, 31, 33, 34, 40, 41, 50 };

	for (unsigned int width = 3; width <= 128; width++) {
		struct framing f = { ref_random_model(&seed, width) };

		f.model.poly.lo |= 1;
		f.swapped = width > 8 && ref_below(&seed, 2);
		REQUIRE(recovers(&f, paired, sizeof(paired), false), "width %u", width);
		REQUIRE(recovers(&f, distinct, sizeof(distinct), false), "width %u", width);
		f.swapped = false;
		REQUIRE(recovers(&f, paired, sizeof(paired), true), "width %u, in bits", width);
	}
	return true;
}

int main(void)
{
	RUN(every_model_catches_a_flip);
	RUN(every_model_leaves_its_residue);
	RUN(random_models_are_recovered);
	return 0;
}
