/* SPDX-License-Identifier: GPL-2.0 */
/* Telling whether a file is a firmware image in a text format. */
#ifndef CRCX_COMMON_IMAGE_TEXT_H
#define CRCX_COMMON_IMAGE_TEXT_H

#include "lines.h"

enum image_text { NOT_TEXT, OTHER_TEXT, INTEL_HEX, S_RECORDS, TI_TXT };

/* Read @lines up to the first record, however much text comes before it. This closes @lines. */
enum image_text image_text_detect(struct lines *lines);

/* The format of a whole record with a right checksum anywhere in @line, or else OTHER_TEXT */
enum image_text image_text_record_in(const char *line);

#endif
