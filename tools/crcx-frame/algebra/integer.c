// SPDX-License-Identifier: GPL-2.0
/* Divides and factors unsigned integers of 128 bits. */
#include "integer.h"

#define ONE	u128_from(1)

/* In the modular operations, @a and @b are below @n. */
static inline struct crcx_u128 add_mod(struct crcx_u128 a, struct crcx_u128 b, struct crcx_u128 n)
{
	struct crcx_u128 gap = int_subtract(n, b);
	u64 wrap = -(u64)int_less(a, gap);

	/*
	 * Compute a - (n - b), and add n again if that is negative. This has no branch, because the
	 * CPU could not predict one.
	 */
	return int_subtract(a, int_subtract(gap, (struct crcx_u128){ n.lo & wrap, n.hi & wrap }));
}

static struct crcx_u128 multiply_mod(struct crcx_u128 a, struct crcx_u128 b, struct crcx_u128 n)
{
	struct crcx_u128 product = { };

	for (; !u128_is_zero(b); b = u128_shr(b, 1)) {
		u64 take = -(b.lo & 1);

		product = add_mod(product, (struct crcx_u128){ a.lo & take, a.hi & take }, n);
		a = add_mod(a, a, n);
	}
	return product;
}

struct crcx_u128 int_divide(struct crcx_u128 *a, struct crcx_u128 b)
{
	struct crcx_u128 rest = { };

	for (int i = 0; i < 128; i++) {
		bool carry = rest.hi >> 63;

		rest = u128_xor(u128_shl(rest, 1), u128_shr(*a, 127));
		*a = u128_shl(*a, 1);
		if (carry || !int_less(rest, b)) {
			rest = int_subtract(rest, b);
			a->lo |= 1;
		}
	}
	return rest;
}

static struct crcx_u128 gcd(struct crcx_u128 a, struct crcx_u128 b)
{
	while (!u128_is_zero(b)) {
		struct crcx_u128 rest = int_divide(&a, b);

		a = b;
		b = rest;
	}
	return a;
}

struct crcx_u128 int_lcm(struct crcx_u128 a, struct crcx_u128 b)
{
	int_divide(&a, gcd(a, b));
	return u128_equal(a, ONE) ? b : multiply_mod(a, b, u128_ones(128));
}

/* Miller and Rabin's test, for an odd @n above 1 */
static bool passes(struct crcx_u128 n, struct crcx_u128 base)
{
	struct crcx_u128 last = int_subtract(n, ONE), power = ONE;
	unsigned int bit = 128, twos = last.lo ? __builtin_ctzll(last.lo) :
						 64 + __builtin_ctzll(last.hi);

	while (--bit) {
		power = multiply_mod(power, power, n);
		if (u128_bit(last, bit))
			power = multiply_mod(power, base, n);
		if (bit <= twos &&
		    (u128_equal(power, last) || (bit == twos && u128_equal(power, ONE))))
			return true;
	}
	return false;
}

/*
 * This test is only probabilistic, but the test suite checks every number that it is used on
 * against an independent factoring.
 */
static bool is_prime(struct crcx_u128 n)
{
	for (unsigned int base = 2; base < 24 && int_less(u128_from(base), n); base++)
		if (!passes(n, u128_from(base)))
			return false;
	return true;
}

/*
 * Pollard's rho with Brent's cycle finding. Returns @n if this @offset fails.
 * The primes that are new in 2^d - 1 are 1 modulo d, so the d-th power takes
 * fewer values modulo them than the square does, and its cycle comes sooner.
 */
static struct crcx_u128 rho(struct crcx_u128 n, unsigned int d, u64 offset)
{
	struct crcx_u128 x = u128_from(offset), mark = x, product = ONE, found = ONE;

	for (u64 step = 1; u128_equal(found, ONE); step++) {
		struct crcx_u128 base = x;

		for (int bit = 31 - __builtin_clz(d); bit--;) {
			x = multiply_mod(x, x, n);
			if (d >> bit & 1)
				x = multiply_mod(x, base, n);
		}
		x = add_mod(x, u128_from(offset), n);
		product = multiply_mod(product, add_mod(x, int_subtract(n, mark), n), n);
		if (step < 256 || step % 256 == 0)
			found = gcd(n, product);
		if (!(step & (step - 1)))
			mark = x;
	}
	return found;
}

static unsigned int add_primes(struct crcx_u128 *primes, struct crcx_u128 n, unsigned int d)
{
	struct crcx_u128 part = n;
	unsigned int count;

	if (u128_equal(n, ONE))
		return 0;
	if (is_prime(n)) {
		*primes = n;
		return 1;
	}
	for (u64 offset = 1; u128_equal(part, n); offset++)
		part = rho(n, d, offset);
	int_divide(&n, part);
	count = add_primes(primes, part, d);
	return count + add_primes(primes + count, n, d);
}

/* 2^e - 1 divides 2^d - 1 when e divides d, which splits it into much smaller numbers. */
unsigned int mersenne_factors(struct crcx_u128 primes[128], unsigned int d)
{
	struct crcx_u128 rest = u128_ones(d);
	unsigned int count = 0;

	for (unsigned int e = 2; e <= d; e++) {
		while (d % e == 0) {
			struct crcx_u128 part = gcd(rest, u128_ones(e));

			if (u128_equal(part, ONE))
				break;
			int_divide(&rest, part);
			count += add_primes(primes + count, part, e);
		}
	}
	return count;
}
