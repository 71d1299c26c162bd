// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Prepares a model for hashing, and turns a register into the CRC's value. */
#include "crc.h"
#include "xor.h"

/* Turn a register into a value with 64-bit arithmetic alone, which short messages gain from. */
static __always_inline u64 narrow_value(const struct crcx *crc, u64 reg)
{
	const struct crcx_model *m = &crc->model;

	if (m->flush)
		reg = swab64(swab64(reg) << m->flush) ^
		      crcx_byte_register(crc->tables, (reg & 0xff) >> (8 - m->flush));
	if (m->refin != m->refout)
		reg = u64_mirror_bytes(reg);
	reg = crcx_finish(crc, reg, m->refout);
	return m->byteswap ? swab64(reg) >> crc->shift : reg;
}

static bool is_narrow(const struct crcx_model *m)
{
	return m->width <= CRCX_FAST_WIDTH && !(m->flush && m->refin);
}

struct crcx_u128 crcx_final(const struct crcx *crc, struct crcx_u128 reg)
{
	const struct crcx_model *m = &crc->model;

	if (is_narrow(m))
		return u128_from(narrow_value(crc, reg.lo));
	return crcx_term_to_value(m, crcx_flip(m, reg));
}

static u64 value_of_narrow(const struct crcx *crc, const u8 *p, size_t len, u64 reg)
{
	return narrow_value(crc,
			    crcx_unfinish(crc, crc->routine(crc, p, len, reg), crc->model.refin));
}

/*
 * A routine is passed only 64 bits of register. It is always called on the initial register here,
 * so the high half is taken from that.
 */
static u64 value_of_any(const struct crcx *crc, const u8 *p, size_t len, u64 reg)
{
	struct crcx_u128 start = { reg, crc->start.hi };

	return crcx_final(crc, crcx_update(crc, start, p, len)).lo;
}

void crcx_setup(struct crcx *crc, const struct crcx_model *m, const struct crcx_tables *tables,
		const struct crcx_impl *impl, unsigned int cpu)
{
	bool fast = m->width <= CRCX_FAST_WIDTH;

	*crc = (struct crcx){
		.routine = fast ? crcx_impl_routine(impl, cpu, m, tables) : NULL,
		.tables = tables,
		.start = crcx_flip(m, crcx_term(m, m->init)),
		.xorout = m->xorout.lo,
		.shift = -m->width & 63,
		.plain = fast && m->refin == m->refout && !m->flush && !m->byteswap,
		.planes_from = fast ? crcx_planes_from(cpu, tables) : 0,
		.zeros = fast ? impl->routines->zeros : NULL,
		.wide = impl->routines->wide[m->refin],
		.instruction = crcx_scalar_instruction(cpu, m),
		.impl = impl,
		.model = *m,
	};
	if (fast)
		crcx_impl_thin(crc, cpu);
#ifdef CRCX_XOR
	if (fast && crcx_impl_uses_xor(impl))
		crcx_xor_setup(crc);
#endif
	if (crc->plain)
		crc->value = crc->routine;
	else
		crc->value = is_narrow(m) ? value_of_narrow : value_of_any;
}
