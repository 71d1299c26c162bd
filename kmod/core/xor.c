// SPDX-License-Identifier: GPL-2.0 OR MIT
/*
 * The implementation xor: shortens a long message with XOR alone, and leaves its end to the tables.
 *
 * A polynomial has a few distances (distances.h) with this property: the CRC stays the same if a
 * word of the message is replaced by zeros, and is added to the word at each of those distances
 * after it. Drop the words in this way from the first on. When its turn comes, word j has become
 *
 *	sum[j] = message[j] ^ sum[j - d1] ^ ... ^ sum[j - dn]
 *
 * The words within the longest distance of the end have nowhere to go, so they are kept. They take
 * from the dropped words alone, and are then a short message with the same CRC. docs/algebra.md
 * has an example.
 *
 * The latest sums lie in a window on the stack, which is used as a ring.
 */
#include "slice.h"
#include "xor.h"

/*
 * A word is a vector where the compiler may use any, and otherwise a general register.
 * TABLE_ACCESSES is the time that the tables take for one word, counted in the loads and stores
 * that the loop of this file does in that time. Each was measured on x86.
 */
#if defined(__SSE2__) || defined(__ARM_NEON) || defined(__wasm_simd128__) || \
	defined(__ALTIVEC__) || defined(__VX__) || defined(__loongarch_sx)
typedef u32 xor_word __attribute__((__vector_size__(16), __may_alias__));
#define TABLE_ACCESSES	26
#elif __SIZEOF_POINTER__ == 8 || defined(__wasm__)
typedef u64 xor_word __attribute__((__may_alias__));
#define TABLE_ACCESSES	12
#else
/* With words this short, only a relation of one distance beats the tables. */
typedef u32 xor_word __attribute__((__may_alias__));
#define TABLE_ACCESSES	4
#endif

/* The two ends of a message lose this many accesses, and this many more for each distance. */
#define ENDS_ACCESSES		800
#define ENDS_ACCESSES_EACH	160

/* In bytes */
#define XOR_WORD	sizeof(xor_word)
#define XOR_BLOCK	(CRCX_XOR_BLOCK * XOR_WORD)
#define XOR_WINDOW	(CRCX_XOR_WINDOW * XOR_WORD)

/* No guard page below a stack is shorter. */
#define SHORTEST_GUARD	4096

/**
 * struct xor_window - the latest sums
 * @ring: the sums. A position in it is counted in bytes, and wraps at XOR_WINDOW.
 * @overhang: what follows the last word of the ring, so that a block can be read across that end.
 *	It is a copy of the ring's first block until the last word has been dropped, and then zeros.
 */
struct xor_window {
	xor_word ring[CRCX_XOR_WINDOW];
	xor_word overhang[CRCX_XOR_BLOCK];
};

/*
 * A short message uses only a part of the window. On a stack that is too small, that part could lie
 * beyond the guard page, in other memory. A store to each page makes this a fault instead.
 */
static __always_inline void probe_stack(struct xor_window *w)
{
	ptrdiff_t at;

	for (at = sizeof(*w) - 1; at >= 0; at -= SHORTEST_GUARD) {
		((u8 *)w)[at] = 0;
		asm volatile("" : : "r"(w) : "memory");
	}
}

static size_t round_to_blocks(size_t len)
{
	return (len + XOR_BLOCK - 1) / XOR_BLOCK * XOR_BLOCK;
}

static size_t shorter(size_t a, size_t b)
{
	return a < b ? a : b;
}

/* Return @n, in a way that the compiler cannot see through. */
static __always_inline size_t opaque(size_t n)
{
	asm("" : "+r"(n));
	return n;
}

static __always_inline xor_word *block_at(const u8 *p)
{
#ifdef __wasm__
	/* With the address hidden, Clang puts the offset of each word into its load. */
	asm("" : "+r"(p));
#endif
	return (xor_word *)p;
}

/*
 * Store the sums of the @len bytes at @p, which are whole blocks, at @out. Each word takes from
 * those that lie @offsets[0] to @offsets[@count - 1] bytes from its own place.
 *
 * The loops over the distances become straight code with a way out after each distance, which is a
 * fifth faster. Clang would make loops of them again if it knew that @count stays the same.
 */
static __always_inline void sum_blocks(u8 *out, const u8 *p, size_t len, const ptrdiff_t *offsets,
				       size_t count)
{
	ptrdiff_t offset[CRCX_MAX_DISTANCES] = { 0 };
	xor_word sum[CRCX_XOR_BLOCK], *block;
	const u8 *end = p + len;
	size_t d;
	int i;

	/* Loads are the bound. In this copy, the offsets can stay in registers. */
	for_each_unrolled(d, 0, CRCX_MAX_DISTANCES) {
		if (d == opaque(count))
			break;
		offset[d] = offsets[d];
	}
	for (; p < end; p += XOR_BLOCK, out += XOR_BLOCK) {
		block = block_at(p);
		for_each_unrolled(i, 0, CRCX_XOR_BLOCK)
			sum[i] = block[i];
		for_each_unrolled(d, 0, CRCX_MAX_DISTANCES) {
			if (d == opaque(count))
				break;
			block = block_at(out + offset[d]);
			for_each_unrolled(i, 0, CRCX_XOR_BLOCK)
				sum[i] ^= block[i];
		}
		block = block_at(out);
		for_each_unrolled(i, 0, CRCX_XOR_BLOCK)
			block[i] = sum[i];
	}
}

/*
 * Return how many bytes to keep with @d, in whole blocks. The tables are much faster on three
 * streams than on one, so an end that nearly fills its last round of three is made to fill it.
 */
static size_t kept_by(const struct crcx_distances *d)
{
	size_t kept = crcx_longest_distance(d) * XOR_WORD, rest = kept % (3 * CRCX_STREAM);

	if (rest > 2 * CRCX_STREAM)
		kept += 3 * CRCX_STREAM - rest;
	return shorter(round_to_blocks(kept), XOR_WINDOW);
}

/*
 * Return the register after the @len bytes at @p. They are aligned to a word, and are whole blocks:
 * at least one more than @d keeps.
 *
 * The message is taken in runs, during each of which no distance changes its part:
 *
 * - A distance joins when it first leads back into the message. The shortest joins first, so those
 *   that have joined are the first @joined.
 * - On each round of the ring, a distance first leads to the ring's far end, and from some position
 *   on to its start. Those that have turned to the start are the first @turned.
 * - The dropped words end where the ring does. So on the last round, a distance that turns would
 *   lead to kept words, and it leaves instead. Those that have left are the first @gone.
 */
static noinline u64 xor_blocks(const struct crcx_tables *t, const struct crcx_distances *d, u64 reg,
			       const u8 *p, size_t len)
{
	const size_t kept = kept_by(d), dropped = len - kept, count = d->count;
	/* The position in the ring. It starts so that the dropped words end where the ring does. */
	size_t at = XOR_WINDOW - 1 - (dropped - 1) % XOR_WINDOW;
	size_t back[CRCX_MAX_DISTANCES + 1], joined = 0, turned = 0, gone, done, run, i;
	ptrdiff_t offsets[CRCX_MAX_DISTANCES];
	struct xor_window w __aligned(64);
	u8 *const ring = (u8 *)&w;

	probe_stack(&w);
	for (i = 0; i < count; i++) {
		back[i] = d->list[i] * XOR_WORD;
		offsets[i] = XOR_WINDOW - back[i];
	}
	/* After the last distance has turned, a run goes on to the end of the ring. */
	back[count] = XOR_WINDOW;
	/* A distance that joins within a block also reads words from before the message. */
	__builtin_memset(ring + (at ? at : XOR_WINDOW) - XOR_BLOCK, 0, XOR_BLOCK);

	for (done = 0; done < len; done += run) {
		while (joined < count && back[joined] < done + XOR_BLOCK)
			joined++;
		while (back[turned] <= at)
			offsets[turned++] -= XOR_WINDOW;
		gone = done < dropped ? 0 : shorter(turned, joined);

		/* The first block of the message and that of the ring need more work afterwards. */
		run = done && at ? round_to_blocks(back[turned] - at) : XOR_BLOCK;
		run = shorter(run, len - done);
		if (joined < count)
			run = shorter(run, (back[joined] - done) / XOR_BLOCK * XOR_BLOCK);
		sum_blocks(ring + at, p + done, run, offsets + gone, joined - gone);

		/* As everywhere, the register is added to the first bytes of the message. */
		if (!done)
			crcx_store64(ring + at, crcx_load64(p) ^ reg);
		if (!at && done < dropped)
			__builtin_memcpy(w.overhang, ring, XOR_BLOCK);
		else if (!at)
			__builtin_memset(w.overhang, 0, XOR_BLOCK);
		at += run;
		if (at == XOR_WINDOW) {
			at = 0;
			while (turned)
				offsets[--turned] += XOR_WINDOW;
		}
	}
	return crcx_slice8(t, 0, ring, kept);
}

static __always_inline u64 xor_routine(const struct crcx *crc, const u8 *p, size_t len, u64 reg,
				       bool lsb)
{
	const size_t head = -(uintptr_t)p % XOR_WORD, tail = (len - head) % XOR_BLOCK;
	const struct crcx_tables *t = crc->tables;

	reg = crcx_slice8(t, reg, p, head);
	reg = xor_blocks(t, len >= crc->far_from ? &t->for_xor.far : &t->for_xor.near, reg,
			 p + head, len - head - tail);
	return crcx_finish(crc, crcx_slice8(t, reg, p + len - tail, tail), lsb);
}

CRCX_DEFINE_ORDERS(static, xor_routine, xor_routine)

/*
 * An estimate of the time that a relation saves over the tables is gain_of() for each word of the
 * message, less loss_of(). Both count accesses. Every word is loaded and stored, and a dropped word
 * is loaded again for each distance.
 */
static int gain_of(const struct crcx_distances *d)
{
	return TABLE_ACCESSES - 2 - d->count;
}

static int loss_of(const struct crcx_distances *d)
{
	const int kept = kept_by(d) / XOR_WORD;

	return kept * (gain_of(d) + 2) + ENDS_ACCESSES + ENDS_ACCESSES_EACH * d->count;
}

/* Return the length from which @gain for each word outweighs @loss, or else SIZE_MAX. */
static size_t break_even(int gain, int loss)
{
	if (gain <= 0)
		return SIZE_MAX;
	return loss > 0 ? loss / gain * XOR_WORD : 0;
}

/* Return the length from which @d beats the tables. xor_blocks() can take any such message. */
static size_t pays_from(const struct crcx_distances *d)
{
	const size_t from = break_even(gain_of(d), loss_of(d)), least = kept_by(d) + 2 * XOR_BLOCK;

	return from > least ? from : least;
}

void crcx_xor_setup(struct crcx *crc)
{
	const struct crcx_distances *near = &crc->tables->for_xor.near;
	const struct crcx_distances *far = &crc->tables->for_xor.far;

	if (!near->count)
		return;
	crc->far_from = break_even(gain_of(far) - gain_of(near), loss_of(far) - loss_of(near));
	/* The far relation must beat the tables too. If the near one never does, that is enough. */
	if (crc->far_from < pays_from(far) || gain_of(near) <= 0)
		crc->far_from = pays_from(far);
	crc->xor_from = shorter(pays_from(near), crc->far_from);
	crc->by_xor = CRCX_ORDER(xor_routine, crc->model.refin);
}
