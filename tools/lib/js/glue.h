/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * What the WebAssembly module exports beside the functions of libcrcx.h. src/wasm.ts is the caller.
 *
 * WebAssembly can neither take a 128-bit value nor read JavaScript's arrays. So the caller puts
 * values and data into the module's memory, at the addresses that the first two functions return.
 */
#ifndef CRCX_JS_GLUE_H
#define CRCX_JS_GLUE_H

#include "lib/libcrcx.h"

/* Two values. The first is the running value, which the functions below read and replace. */
struct crcx_wide *js_values(void);

/* Room for js_piece_size() bytes of data */
void *js_piece(void);
size_t js_piece_size(void);

/* Return advice if the polynomial is a known one in another notation, or else NULL. */
const char *js_other_form(const struct crcx_crc *crc);

/* Set the running value to the CRC of no bytes. */
void js_start(const struct crcx_crc *crc);

/* Extend the running value by the start of the piece, by zeros, or by the second value. */
void js_extend(const struct crcx_crc *crc, size_t len);
void js_extend_bits(const struct crcx_crc *crc, size_t bits);
void js_extend_zeros(const struct crcx_crc *crc, uint64_t len);
void js_concat(const struct crcx_crc *crc, uint64_t second_len);

#endif
