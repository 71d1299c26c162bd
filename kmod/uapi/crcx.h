/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/* What a program needs to use crcx through an AF_ALG socket of type "hash". */
#ifndef _UAPI_CRCX_H
#define _UAPI_CRCX_H

#include <linux/types.h>

/* The driver name of an algorithm is its name and this. */
#define CRCX_DRIVER_SUFFIX	"-crcx"

/*
 * The algorithm whose key, set with ALG_SET_KEY, is a struct crcx_custom_key.
 * Its digest is the CRC, big-endian, in (width + 7) / 8 bytes, and then zeros
 * up to CRCX_CUSTOM_DIGEST_SIZE.
 */
#define CRCX_CUSTOM_NAME	"crcx-custom"
#define CRCX_CUSTOM_DIGEST_SIZE	16
#define CRCX_CUSTOM_VERSION	1

#define CRCX_CUSTOM_REFIN	0x01
#define CRCX_CUSTOM_REFOUT	0x02

/**
 * struct crcx_custom_key - any CRC, in the parameters of the RevEng catalogue
 * @version: CRCX_CUSTOM_VERSION
 * @width: 1 to 128
 * @flags: CRCX_CUSTOM_REFIN and CRCX_CUSTOM_REFOUT
 * @reserved: zeros
 * @poly: the generator without its top term
 * @init: the preset
 * @xorout: XORed onto the result
 *
 * The last three are 128-bit big-endian numbers below 2^width. The key is 56
 * bytes on every architecture. Anything else is refused with EINVAL.
 */
struct crcx_custom_key {
	__u8 version;
	__u8 width;
	__u8 flags;
	__u8 reserved[5];
	__u8 poly[16];
	__u8 init[16];
	__u8 xorout[16];
};

#endif
