/* SPDX-License-Identifier: GPL-2.0 */
/* The packets of a pcapng file, whose interfaces may differ in link type and snapshot length. */
#ifndef CRCX_FRAME_READ_PCAPNG_H
#define CRCX_FRAME_READ_PCAPNG_H

#include "packet-file.h"

/* Do the 12 bytes at @p start a section of pcapng? */
bool is_pcapng(const u8 *p);

next_packet_fn next_pcapng_packet;

#endif
