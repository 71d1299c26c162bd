/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * Computing a CRC:
 *
 *	crcx_tables_build(tables, model);
 *	crcx_setup(&crc, model, tables, crcx_impl_best(cpu));
 *	reg = crcx_update(&crc, crc.start, data, len);
 *	value = crcx_final(&crc, reg);
 *
 * The caller owns all memory. In the kernel it also owns the vector registers.
 */
#ifndef CRCX_CORE_CRC_H
#define CRCX_CORE_CRC_H

#include "impl.h"

/**
 * struct crcx - a model that is ready for use, by any number of threads
 * @model: the parameters
 * @start: the register before the first byte
 * @tables: built for @model, or for one that shares its tables
 * @impl: the implementation
 * @plain: the value is the register, shifted and swapped if MSB first, plus xorout
 */
struct crcx {
	struct crcx_model model;
	struct crcx_u128 start;
	const struct crcx_tables *tables;
	const struct crcx_impl *impl;
	bool plain;
};

static inline void crcx_setup(struct crcx *crc, const struct crcx_model *m,
			      const struct crcx_tables *tables, const struct crcx_impl *impl)
{
	crc->model = *m;
	crc->start = crcx_flip(m, crcx_term(m, m->init));
	crc->tables = tables;
	crc->impl = impl;
	crc->plain = m->width <= CRCX_FAST_WIDTH && m->refin == m->refout && !m->flush &&
		     !m->byteswap;
}

/* The register after a message whose CRC is @value. */
static inline struct crcx_u128 crcx_resume(const struct crcx *crc, struct crcx_u128 value)
{
	return crcx_flip(&crc->model, crcx_value_to_term(&crc->model, value));
}

/* The register after @len more bytes. */
static __always_inline struct crcx_u128 crcx_update(const struct crcx *crc, struct crcx_u128 reg,
						    const void *data, size_t len)
{
	if (unlikely(crc->model.width > CRCX_FAST_WIDTH))
		return crcx_bytewise(crc->tables, reg, data, len);
	return u128_from(crc->impl->update(crc->tables, reg.lo, data, len));
}

static __always_inline u64 crcx_plain_value(const struct crcx_model *m, u64 reg)
{
	u64 swapped = swab64(reg) >> (-m->width & 63);

	/* Both are computed, as a branch would cost a short message more. */
	asm("" : "+r"(swapped));
	return (m->refout ? reg : swapped) ^ m->xorout.lo;
}

/* The value of a message that leaves @reg. The 64-bit cases matter to short messages. */
static __always_inline struct crcx_u128 crcx_final(const struct crcx *crc, struct crcx_u128 reg)
{
	const struct crcx_model *m = &crc->model;
	u64 value = reg.lo;

	if (likely(crc->plain))
		return u128_from(crcx_plain_value(m, value));
	if (m->width > CRCX_FAST_WIDTH || (m->flush && m->refin))
		return crcx_term_to_value(m, crcx_flip(m, reg));

	if (m->flush)
		value = swab64(swab64(value) << m->flush) ^
			crcx_byte_register(crc->tables, (value & 0xff) >> (8 - m->flush));
	if (m->refin != m->refout)
		value = u64_mirror_bytes(value);
	if (!m->refout)
		value = swab64(value) >> (64 - m->width);
	value ^= m->xorout.lo;
	if (m->byteswap)
		value = swab64(value) >> (64 - m->width);
	return u128_from(value);
}

static __always_inline struct crcx_u128 crcx_compute(const struct crcx *crc, const void *data,
						     size_t len)
{
	if (likely(crc->plain))
		return u128_from(crcx_plain_value(&crc->model,
				 crc->impl->update(crc->tables, crc->start.lo, data, len)));
	return crcx_final(crc, crcx_update(crc, crc->start, data, len));
}

#endif
