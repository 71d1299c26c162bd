/* SPDX-License-Identifier: GPL-2.0 */
/* The kinds of file. A reader returns NULL, or a message to be freed, which is about image.line. */
#ifndef CRCX_IMAGE_FORMAT_H
#define CRCX_IMAGE_FORMAT_H

#include <stdio.h>

#include "../image.h"

/* The longest record, with its count, address, type and checksum */
#define RECORD_SIZE 260

/**
 * struct record - a line of a text format
 * @type: the digit after the "S" of an S-record
 * @len: of @bytes; 0 if there is no such record
 * @bytes: what its hex digits say
 */
struct record {
	char type;
	size_t len;
	u8 bytes[RECORD_SIZE];
};

/**
 * struct file - an image, and what else must survive when it is written again
 * @format: its kind
 * @image: its data
 * @base: the address of a raw file; in Intel HEX, of the records being read
 * @segmented: in Intel HEX, addresses now wrap at 64 KiB
 * @address_size: the most bytes in the address of an S-record
 * @records: how many S-records had data
 * @counted: a record gave their number
 * @complete: the file may end here
 * @header: the S0 record
 * @start: the start address record of Intel HEX
 * @end: the end record
 */
struct file {
	const struct format *format;
	struct image image;
	u64 base;
	bool segmented;
	unsigned int address_size;
	u64 records;
	bool counted, complete;
	struct record header, start, end;
};

/**
 * struct format - one kind of file
 * @title: for messages
 * @mark: what starts each line of a text format, or 0
 * @take: read one record of a text format
 * @parse: read a binary format from image.store
 * @holds: may a copy have data in this range?
 * @write: write the copy
 */
struct format {
	const char *title;
	char mark;
	char *(*take)(struct file *file, const struct record *record);
	char *(*parse)(struct file *file);
	bool (*holds)(const struct file *file, struct range range);
	void (*write)(const struct file *file, FILE *out);
};

extern const struct format ihex_format, srec_format, elf_format, raw_format;

/* Read @fd, which can seek. Without file->format, the content decides it. */
char *file_read(struct file *file, int fd, const char *path);

#endif
