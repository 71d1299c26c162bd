// SPDX-License-Identifier: GPL-2.0 OR MIT
/* The functions of glue.h. */
#include <stdlib.h>

#include "glue.h"
#include "lib/handle.h"

/*
 * Data is copied in and hashed in pieces of this many bytes. The implementation xor leaves the end
 * of each piece to the tables, so a shorter piece is slower. A longer piece gains nothing, because
 * it no longer stays in a core's own cache.
 */
#define PIECE_SIZE (256 << 10)

static struct crcx_wide values[2];
static u8 piece[PIECE_SIZE] __aligned(64);

struct crcx_wide *js_values(void)
{
	return values;
}

void *js_piece(void)
{
	return piece;
}

size_t js_piece_size(void)
{
	return PIECE_SIZE;
}

const char *js_other_form(const struct crcx_crc *crc)
{
	static struct crcx_why hint;

	return crcx_is_other_form(&crc->core.model, &hint) ? hint.text : NULL;
}

void js_start(const struct crcx_crc *crc)
{
	values[0] = crcx_wide_sum(crc, NULL, 0);
}

void js_extend(const struct crcx_crc *crc, size_t len)
{
	values[0] = crcx_wide_extend(crc, values[0], piece, len);
}

void js_extend_bits(const struct crcx_crc *crc, size_t bits)
{
	values[0] = crcx_wide_extend_bits(crc, values[0], piece, bits);
}

void js_extend_zeros(const struct crcx_crc *crc, uint64_t len)
{
	values[0] = crcx_wide_extend_zeros(crc, values[0], len);
}

void js_concat(const struct crcx_crc *crc, uint64_t second_len)
{
	values[0] = crcx_wide_concat(crc, values[0], values[1], second_len);
}

/* The module has no environment. The C library's getenv() would import one from a WASI host. */
char *getenv(const char *name)
{
	return NULL;
}
