// SPDX-License-Identifier: GPL-2.0 OR MIT
/* From values and messages to values. Bits of a value above the width are ignored. */
#include "handle.h"

static struct crcx_u128 value_of(const struct crcx_crc *crc, struct crcx_wide value)
{
	return u128_low(crcx_from_wide(value), crc->core.model.width);
}

static struct crcx_wide widen(uint64_t value)
{
	return (struct crcx_wide){ value, 0 };
}

/* Return the register that leads to @value. The model must be a plain one. */
static __always_inline u64 plain_register(const struct crcx *core, u64 value)
{
	return crcx_unfinish(core, value & ~0ULL >> (core->shift & 63), core->model.refin);
}

static __always_inline u64 extend_plain(const struct crcx *core, u64 value, const void *data,
					size_t len)
{
	return core->routine(core, data, len, plain_register(core, value));
}

/* Does the carry-less multiplier skip zeros for this handle? The other way goes bit by bit. */
static bool multiplies(const struct crcx *core)
{
	return core->plain && core->zeros;
}

static u64 zeros_plain(const struct crcx *core, u64 value, u64 len)
{
	return crcx_finish(core, core->zeros(core, plain_register(core, value), len),
			   core->model.refin);
}

/* @b began from the initial register and not from @a's. The difference moves through its length. */
static u64 concat_plain(const struct crcx *core, u64 a, u64 b, u64 b_len)
{
	u64 difference = core->zeros(core, plain_register(core, a) ^ core->start.lo, b_len);

	return crcx_finish(core, plain_register(core, b) ^ difference, core->model.refin);
}

struct crcx_wide crcx_wide_sum(const struct crcx_crc *crc, const void *data, size_t len)
{
	return crcx_to_wide(crcx_compute(&crc->core, data, len));
}

struct crcx_wide crcx_wide_extend(const struct crcx_crc *crc, struct crcx_wide value,
				  const void *data, size_t len)
{
	struct crcx_u128 reg;

	if (likely(crc->core.plain))
		return widen(extend_plain(&crc->core, value.low, data, len));
	reg = crcx_resume(&crc->core, value_of(crc, value));
	return crcx_to_wide(crcx_final(&crc->core, crcx_update(&crc->core, reg, data, len)));
}

struct crcx_wide crcx_wide_extend_bits(const struct crcx_crc *crc, struct crcx_wide value,
				       const void *data, size_t bits)
{
	const struct crcx_model *m = &crc->core.model;
	struct crcx_u128 reg = crcx_resume(&crc->core, value_of(crc, value));
	unsigned int odd = bits % 8;

	reg = crcx_update(&crc->core, reg, data, bits / 8);
	if (odd)
		reg.lo ^= ((const u8 *)data)[bits / 8] &
			  (m->refin ? (1 << odd) - 1 : 0xff00 >> odd);
	return crcx_to_wide(crcx_term_to_value(m, crcx_times_x(m, crcx_flip(m, reg), odd)));
}

struct crcx_wide crcx_wide_extend_zeros(const struct crcx_crc *crc, struct crcx_wide value,
					uint64_t len)
{
	const struct crcx_model *m = &crc->core.model;
	struct crcx_u128 term;

	if (multiplies(&crc->core))
		return widen(zeros_plain(&crc->core, value.low, len));
	term = crcx_value_to_term(m, value_of(crc, value));
	return crcx_to_wide(crcx_term_to_value(m, crcx_multiply(m, term, crcx_x_to_bytes(m, len))));
}

struct crcx_wide crcx_wide_concat(const struct crcx_crc *crc, struct crcx_wide a,
				  struct crcx_wide b, uint64_t b_len)
{
	if (multiplies(&crc->core))
		return widen(concat_plain(&crc->core, a.low, b.low, b_len));
	return crcx_to_wide(
		crcx_combine(&crc->core.model, value_of(crc, a), value_of(crc, b), b_len));
}

uint64_t crcx_sum(const struct crcx_crc *crc, const void *data, size_t len)
{
	return crc->core.value(&crc->core, data, len, crc->core.start.lo);
}

uint64_t crcx_extend(const struct crcx_crc *crc, uint64_t value, const void *data, size_t len)
{
	const struct crcx *core = &crc->core;

	if (unlikely(!core->plain))
		return crcx_wide_extend(crc, widen(value), data, len).low;
	return extend_plain(core, value, data, len);
}

uint64_t crcx_extend_bits(const struct crcx_crc *crc, uint64_t value, const void *data, size_t bits)
{
	return crcx_wide_extend_bits(crc, widen(value), data, bits).low;
}

uint64_t crcx_extend_zeros(const struct crcx_crc *crc, uint64_t value, uint64_t len)
{
	return crcx_wide_extend_zeros(crc, widen(value), len).low;
}

uint64_t crcx_concat(const struct crcx_crc *crc, uint64_t a, uint64_t b, uint64_t b_len)
{
	return crcx_wide_concat(crc, widen(a), widen(b), b_len).low;
}
