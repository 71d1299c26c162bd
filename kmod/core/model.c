// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Arithmetic modulo a model's polynomial, a bit at a time. */
#include "model.h"

bool crcx_model_valid(const struct crcx_model *m)
{
	if (!m->width || m->width > CRCX_MAX_WIDTH)
		return false;
	if (m->flush > 8 || (m->flush && !(m->poly.lo & 1)))
		return false;
	if (m->byteswap && m->width % 8)
		return false;
	return u128_fits(m->poly, m->width) && u128_fits(m->init, m->width) &&
	       u128_fits(m->xorout, m->width);
}

bool crcx_model_equal(const struct crcx_model *a, const struct crcx_model *b)
{
	return a->width == b->width && u128_equal(a->poly, b->poly) &&
	       u128_equal(a->init, b->init) && u128_equal(a->xorout, b->xorout) &&
	       a->refin == b->refin && a->refout == b->refout &&
	       a->flush == b->flush && a->byteswap == b->byteswap;
}

/*
 * Return @a plus @b if the top bit of @by is set, and else @a. This has no branch, because the CPU
 * could not predict one.
 */
static struct crcx_u128 add_if_top(struct crcx_u128 a, struct crcx_u128 b, struct crcx_u128 by)
{
	u64 mask = -(by.hi >> 63);

	return (struct crcx_u128){ a.lo ^ (b.lo & mask), a.hi ^ (b.hi & mask) };
}

struct crcx_u128 crcx_times_x(const struct crcx_model *m, struct crcx_u128 a, unsigned int n)
{
	struct crcx_u128 poly = crcx_term(m, m->poly);

	while (n--)
		a = add_if_top(u128_shl(a, 1), poly, a);
	return a;
}

/* a / x^n. P is odd, so adding it makes an odd @a divisible by x. */
static struct crcx_u128 over_x(const struct crcx_model *m, struct crcx_u128 a, unsigned int n)
{
	while (n--) {
		bool odd = u128_bit(a, CRCX_MAX_WIDTH - m->width);

		if (odd)
			a = u128_xor(a, crcx_term(m, m->poly));
		a = u128_shr(a, 1);
		a.hi |= (u64)odd << 63;
	}
	return a;
}

struct crcx_u128 crcx_multiply(const struct crcx_model *m, struct crcx_u128 a, struct crcx_u128 b)
{
	struct crcx_u128 poly = crcx_term(m, m->poly), product = { 0, 0 };
	unsigned int i;

	for (i = 0; i < m->width; i++) {
		product = add_if_top(u128_shl(product, 1), poly, product);
		product = add_if_top(product, a, b);
		b = u128_shl(b, 1);
	}
	return product;
}

struct crcx_u128 crcx_x_to_bytes(const struct crcx_model *m, u64 bytes)
{
	struct crcx_u128 power = crcx_term(m, u128_from(1));
	u64 bit = BIT_ULL(63);

	while (bit > bytes)
		bit >>= 1;
	for (; bit; bit >>= 1)
		power = crcx_times_x(m, crcx_multiply(m, power, power), bytes & bit ? 8 : 0);
	return power;
}

static struct crcx_u128 swap_if_asked(const struct crcx_model *m, struct crcx_u128 value)
{
	return m->byteswap ? u128_swab(crcx_term(m, value)) : value;
}

struct crcx_u128 crcx_term_to_value(const struct crcx_model *m, struct crcx_u128 term)
{
	term = crcx_times_x(m, term, m->flush);
	term = m->refout ? u128_reverse(term) : crcx_term_bits(m, term);
	return swap_if_asked(m, u128_xor(term, m->xorout));
}

struct crcx_u128 crcx_value_to_term(const struct crcx_model *m, struct crcx_u128 value)
{
	value = u128_xor(swap_if_asked(m, value), m->xorout);
	return over_x(m, m->refout ? u128_reverse(value) : crcx_term(m, value), m->flush);
}

struct crcx_u128 crcx_bitwise(const struct crcx_model *m, struct crcx_u128 value, const void *data,
			      size_t len)
{
	struct crcx_u128 term = crcx_value_to_term(m, value);
	const u8 *p = data;

	while (len--)
		term = crcx_times_x(m, u128_xor(term, crcx_flip(m, u128_from(*p++))), 8);
	return crcx_term_to_value(m, term);
}

/*
 * B's term holds init x^(8 b_len), the trace of its own preset. After A that
 * place belongs to A's term, so add the difference of the two.
 */
struct crcx_u128 crcx_combine(const struct crcx_model *m, struct crcx_u128 a,
			      struct crcx_u128 b, u64 b_len)
{
	struct crcx_u128 lead = u128_xor(crcx_value_to_term(m, a), crcx_term(m, m->init));

	if (u128_is_zero(lead))
		return b;
	lead = crcx_multiply(m, lead, crcx_x_to_bytes(m, b_len));
	return crcx_term_to_value(m, u128_xor(lead, crcx_value_to_term(m, b)));
}
