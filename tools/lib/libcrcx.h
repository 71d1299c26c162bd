/* SPDX-License-Identifier: GPL-2.0 OR MIT */
/*
 * libcrcx: any CRC of 1 to 128 bits. See libcrcx(3).
 *
 * A value is always the finished CRC, as the catalogue prints it. A handle serves
 * any number of threads. Only opening one allocates, and only that can fail.
 */
#ifndef LIBCRCX_H
#define LIBCRCX_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

struct crcx_crc;

/* "crc32c", or "width=16 poly=0x1021 init=0xffff". On failure, NULL and errno. */
struct crcx_crc *crcx_open(const char *name_or_model);
/* The same, and on failure the reason, in up to @size bytes at @why */
struct crcx_crc *crcx_open_why(const char *name_or_model, char *why, size_t size);
void crcx_close(struct crcx_crc *crc);

/* For widths up to 64: the CRC of a message, and of a message with @value and then more */
uint64_t crcx_sum(const struct crcx_crc *crc, const void *data, size_t len);
uint64_t crcx_extend(const struct crcx_crc *crc, uint64_t value, const void *data, size_t len);
/* The last byte gives its low bits if the model has refin, and else its high bits. */
uint64_t crcx_extend_bits(const struct crcx_crc *crc, uint64_t value, const void *data,
			  size_t bits);
/* These two take time logarithmic in the length. */
uint64_t crcx_extend_zeros(const struct crcx_crc *crc, uint64_t value, uint64_t len);
uint64_t crcx_concat(const struct crcx_crc *crc, uint64_t a, uint64_t b, uint64_t b_len);

/* The same five for any width */
struct crcx_wide {
	uint64_t low, high;
};

struct crcx_wide crcx_wide_sum(const struct crcx_crc *crc, const void *data, size_t len);
struct crcx_wide crcx_wide_extend(const struct crcx_crc *crc, struct crcx_wide value,
				  const void *data, size_t len);
struct crcx_wide crcx_wide_extend_bits(const struct crcx_crc *crc, struct crcx_wide value,
				       const void *data, size_t bits);
struct crcx_wide crcx_wide_extend_zeros(const struct crcx_crc *crc, struct crcx_wide value,
					uint64_t len);
struct crcx_wide crcx_wide_concat(const struct crcx_crc *crc, struct crcx_wide a,
				  struct crcx_wide b, uint64_t b_len);

/* A later version may add members at the end. */
struct crcx_parameters {
	const char *name; /* the catalogue's, or else the parameters as crcx_open() takes them */
	const char *aliases;	/* separated by commas */
	struct crcx_wide poly, init, xorout, check;
	unsigned int width, refin, refout;
	unsigned int flush;	/* zero bits that follow every message */
	unsigned int byteswap;	/* the bytes of the value are reversed */
};

/* Both last as long as the handle. */
const struct crcx_parameters *crcx_parameters(const struct crcx_crc *crc);
const char *crcx_implementation(const struct crcx_crc *crc);

/* The name of each catalogue model from index 0, and then NULL */
const char *crcx_catalogue_name(size_t index);

const char *crcx_version(void);

#ifdef __cplusplus
}
#endif

#endif
