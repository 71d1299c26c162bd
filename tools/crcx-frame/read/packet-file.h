/* SPDX-License-Identifier: GPL-2.0 */
/* What the readers of pcap and pcapng files share. */
#ifndef CRCX_FRAME_READ_PACKET_FILE_H
#define CRCX_FRAME_READ_PACKET_FILE_H

#include <stdio.h>

#include "core/types.h"

/**
 * struct packet - one record of a capture file
 * @link_type: the LINKTYPE_ number of its interface
 * @data: the bytes that were captured
 * @captured: their number
 * @sent: the length that the packet had on the wire
 */
struct packet {
	int link_type;
	const u8 *data;
	size_t captured, sent;
};

struct interface {
	u16 link_type;
	u32 snapshot_length;
};

/**
 * struct packet_file - a file that is being read; it starts as zeros but for @file
 * @file: where the bytes come from
 * @big_endian: the byte order of the file, or in pcapng of the current section
 * @interfaces: those that the file or section has described, to be freed; pcap has just one
 * @interface_count: their number
 * @block: the current block of pcapng, or header or packet of pcap, to be freed
 * @record_size: in pcap, the size of the header before each packet
 * @version: in pcap, the major version in the upper half and the minor version in the lower
 * @error: why the file could not be read to its end, or NULL
 */
struct packet_file {
	FILE *file;
	bool big_endian;
	struct interface *interfaces;
	size_t interface_count;
	u8 *block;
	size_t record_size;
	u32 version;
	const char *error;
};

/* Set *@packet, which lasts until the next call. Returns false at the end, or after an error. */
typedef bool next_packet_fn(struct packet_file *r, struct packet *packet);

static inline u32 word_at(const struct packet_file *r, size_t at)
{
	u32 word = crcx_load32(r->block + at);

	return r->big_endian ? __builtin_bswap32(word) : word;
}

static inline u16 half_word_at(const struct packet_file *r, size_t at)
{
	u16 half = crcx_load16(r->block + at);

	return r->big_endian ? __builtin_bswap16(half) : half;
}

static inline bool stop_reading(struct packet_file *r, const char *error)
{
	r->error = error;
	return false;
}

#endif
