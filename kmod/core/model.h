/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * What defines a CRC, and the arithmetic that needs no table.
 *
 * A remainder modulo the polynomial P appears in three forms:
 *
 * term:     the coefficient of x^(width - 1) is bit 127. Arithmetic uses this.
 * register: the bytes that, XORed onto the next bytes of the message, carry
 *           all that came before; the first is in the lowest bits. Both bit
 *           orders and all widths can then share one table loop.
 * value:    the CRC as the catalogue prints it.
 */
#ifndef CRCX_CORE_MODEL_H
#define CRCX_CORE_MODEL_H

#include "u128.h"

#define CRCX_MAX_WIDTH	128
#define CRCX_MAX_DIGEST	(CRCX_MAX_WIDTH / 8)

/**
 * struct crcx_model - a CRC, in the parameters of the RevEng catalogue
 * @poly: the generator without its top term, MSB first
 * @init: the preset, MSB first
 * @xorout: XORed onto the result
 * @width: the degree of the generator, 1 to 128
 * @refin: each byte enters LSB first
 * @refout: the result is reflected before @xorout
 * @flush: zero bits that follow the message, at most 8; needs an odd @poly
 * @byteswap: the bytes of the result are reversed; needs whole bytes
 */
struct crcx_model {
	struct crcx_u128 poly, init, xorout;
	u8 width;
	bool refin, refout;
	u8 flush;
	bool byteswap;
};

static inline unsigned int crcx_digest_size(const struct crcx_model *m)
{
	return (m->width + 7) / 8;
}

/* Convert @bits, a polynomial that has x^0 in bit 0, to a term. */
static inline struct crcx_u128 crcx_term(const struct crcx_model *m, struct crcx_u128 bits)
{
	return u128_shl(bits, CRCX_MAX_WIDTH - m->width);
}

/* The reverse of crcx_term() */
static inline struct crcx_u128 crcx_term_bits(const struct crcx_model *m, struct crcx_u128 term)
{
	return u128_shr(term, CRCX_MAX_WIDTH - m->width);
}

/* Turn a term into a register, or a register into a term. */
static inline struct crcx_u128 crcx_flip(const struct crcx_model *m, struct crcx_u128 a)
{
	return m->refin ? u128_reverse(a) : u128_swab(a);
}

/* Is the width in range, and does every field fit it? Every other function assumes so. */
bool crcx_model_valid(const struct crcx_model *m);
bool crcx_model_equal(const struct crcx_model *a, const struct crcx_model *b);

/*
 * These compute with terms modulo P. They return @a times x^n, which takes n steps; the product of
 * two terms; and x^(8 * bytes), which takes log(bytes) steps.
 */
struct crcx_u128 crcx_times_x(const struct crcx_model *m, struct crcx_u128 a, unsigned int n);
struct crcx_u128 crcx_multiply(const struct crcx_model *m, struct crcx_u128 a, struct crcx_u128 b);
struct crcx_u128 crcx_x_to_bytes(const struct crcx_model *m, u64 bytes);

/* The value of a message that leaves @term, and the reverse. */
struct crcx_u128 crcx_term_to_value(const struct crcx_model *m, struct crcx_u128 term);
struct crcx_u128 crcx_value_to_term(const struct crcx_model *m, struct crcx_u128 value);

/* The value of the empty message. */
static inline struct crcx_u128 crcx_empty(const struct crcx_model *m)
{
	return crcx_term_to_value(m, crcx_term(m, m->init));
}

/* The value after a message with @value and @len more bytes, without tables. */
struct crcx_u128 crcx_bitwise(const struct crcx_model *m, struct crcx_u128 value, const void *data,
			      size_t len);

/**
 * crcx_combine() - the CRC of message A followed by message B
 * @m: the model
 * @a: the value of A
 * @b: the value of B
 * @b_len: the length of B in bytes
 *
 * Return: the value of both, in time logarithmic in @b_len.
 */
struct crcx_u128 crcx_combine(const struct crcx_model *m, struct crcx_u128 a,
			      struct crcx_u128 b, u64 b_len);

#endif
