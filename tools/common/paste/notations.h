/* SPDX-License-Identifier: GPL-2.0 */
/* Each takes the lines from p->at if they are in its notation, and else returns false. */
#ifndef CRCX_COMMON_NOTATIONS_H
#define CRCX_COMMON_NOTATIONS_H

#include "reader.h"

/* logs.c: a frame among other fields */
bool take_candump(struct paste *p);
bool take_rtl_433(struct paste *p);
bool take_mode_s(struct paste *p);

/* source.c: literals of C and Python */
bool take_string(struct paste *p);
bool take_array(struct paste *p);

/* log-line.c: bytes among a logger's dates, tags and counts, or with their check written apart */
bool take_log_line(struct paste *p);

/* Does @line start with a date or a time, which the reader of dumps must not take for an offset? */
bool starts_with_a_time(const char *line);

/* dump.c: xxd, hexdump -C, od, tcpdump and Wireshark */
bool take_dump(struct paste *p);

#endif
