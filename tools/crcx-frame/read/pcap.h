/* SPDX-License-Identifier: GPL-2.0 */
/* The packets of a classic pcap file, in every variant that libpcap reads. */
#ifndef CRCX_FRAME_READ_PCAP_H
#define CRCX_FRAME_READ_PCAP_H

#include "packet-file.h"

#define PCAP_HEADER_SIZE 24

/* Do the 4 bytes at @p start a classic pcap file? */
bool is_classic_pcap(const u8 *p);

next_packet_fn next_pcap_packet;

#endif
