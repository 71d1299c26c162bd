/* SPDX-License-Identifier: GPL-2.0 */
/* Races crcx_concat() with the crc32_combine() of zlib-ng, or else of zlib. */
#ifndef CRCX_BENCH_CONCAT_H
#define CRCX_BENCH_CONCAT_H

void race_concat(void);

#endif
