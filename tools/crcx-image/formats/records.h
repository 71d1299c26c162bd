/* SPDX-License-Identifier: GPL-2.0 */
/* What Intel HEX and S-records share: lines of a mark and hex digits. */
#ifndef CRCX_IMAGE_RECORDS_H
#define CRCX_IMAGE_RECORDS_H

#include "format.h"

#define RECORDS_SPACE	BIT_ULL(32)
/* The data of each record that we write */
#define ROW_SIZE	16

/* The text format that @fd starts like, or NULL */
const struct format *records_detect(int fd);

char *records_read(struct file *file, int fd);

/* The first byte counts all but @uncounted of the bytes, and all of them add up to @sum. */
char *record_check(const struct record *record, size_t uncounted, u8 sum);

/* Keep @record in *@kept, unless a different one is there. */
char *record_keep(struct record *kept, const struct record *record, const char *what);

/* Write @record after @mark. Its last byte is the one that makes them all add up to @sum. */
void record_write(FILE *out, char mark, const struct record *record, u8 sum);

bool records_hold(const struct file *file, struct range range);

/* Give @put all the data, in rows that end at a gap or at a multiple of ROW_SIZE. */
void write_rows(const struct image *image, void (*put)(void *, struct range, const u8 *),
		void *context);

#endif
