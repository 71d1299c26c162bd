/* SPDX-License-Identifier: GPL-2.0 */
/* The progress bar. Unless standard error is a terminal, none of this does anything. */
#ifndef CRCX_AF_PROGRESS_H
#define CRCX_AF_PROGRESS_H

#include "core/types.h"

/* @files ends with NULL. If each is hashed @whole, their sizes are all the work. */
void progress_start(char * const *files, bool whole);
void progress_stop(void);

/* The life of an input that should have @expected bytes, and had @got. For any thread. */
void progress_open(u64 expected);
void progress_add(u64 bytes);
void progress_close(u64 expected, u64 got);

/* Between these two the bar is off the screen, and lines can be printed. */
void progress_hide(void);
void progress_allow(void);

#endif
