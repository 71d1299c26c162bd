// SPDX-License-Identifier: GPL-2.0
/*
 * The blocks of pcapng, as in the IETF draft "PCAP Next Generation Capture File Format". A block
 * is its type, its total length, a body, and the total length again. Offsets here count from the
 * start of the block.
 */
#include "common/memory.h"
#include "pcapng.h"

#define SECTION_HEADER		0x0a0d0d0a
#define INTERFACE_DESCRIPTION	1
#define OBSOLETE_PACKET		2
#define SIMPLE_PACKET		3
#define ENHANCED_PACKET		6

#define BYTE_ORDER_MAGIC	0x1a2b3c4d
/* The type and both lengths, which is also enough to hold the magic number of a section */
#define SHORTEST_BLOCK		12
/* The limit of libpcap */
#define LONGEST_BLOCK		(16 << 20)

/* The sizes of the fixed parts, without the closing length */
#define INTERFACE_SIZE		16
#define SIMPLE_PACKET_SIZE	12
#define PACKET_SIZE		28

bool is_pcapng(const u8 *p)
{
	u32 magic = crcx_load32(p + 8);

	return crcx_load32(p) == SECTION_HEADER &&
	       (magic == BYTE_ORDER_MAGIC || __builtin_bswap32(magic) == BYTE_ORDER_MAGIC);
}

/* Read the next block, and set *@size to its size without the closing length. */
static bool read_block(struct packet_file *r, size_t *size)
{
	static const char truncated[] = "the pcapng file is truncated, in the middle of a block";
	size_t got, total;

	r->block = r->block ?: xcalloc(SHORTEST_BLOCK, 1);
	got = fread(r->block, 1, SHORTEST_BLOCK, r->file);
	if (got < SHORTEST_BLOCK)
		return stop_reading(r, got ? truncated : NULL);
	if (is_pcapng(r->block)) {
		r->big_endian = crcx_load32(r->block + 8) != BYTE_ORDER_MAGIC;
		r->interface_count = 0;
	}
	total = word_at(r, 4);
	if (total < SHORTEST_BLOCK || total > LONGEST_BLOCK || total % 4)
		return stop_reading(r, "a block of the pcapng file has an impossible length");
	r->block = xreallocarray(r->block, total, 1);
	if (fread(r->block + got, 1, total - got, r->file) < total - got)
		return stop_reading(r, truncated);
	*size = total - 4;
	if (word_at(r, *size) != total)
		return stop_reading(r, "the two lengths of a block of the pcapng file differ");
	return true;
}

/* The block is one of the three kinds of packet, and has @size bytes. */
static bool read_packet(struct packet_file *r, u32 type, size_t size, struct packet *packet)
{
	size_t start = type == SIMPLE_PACKET ? SIMPLE_PACKET_SIZE : PACKET_SIZE, interface = 0;

	if (size < start)
		return stop_reading(r, "a block of the pcapng file is too short for a packet");
	if (type != SIMPLE_PACKET)
		interface = type == ENHANCED_PACKET ? word_at(r, 8) : half_word_at(r, 8);
	if (interface >= r->interface_count)
		return stop_reading(r, "a packet is from an interface that the pcapng file has not described");
	packet->link_type = r->interfaces[interface].link_type;
	packet->data = r->block + start;
	packet->sent = word_at(r, start - 4);
	if (type == SIMPLE_PACKET)
		packet->captured = MIN(packet->sent, r->interfaces->snapshot_length ?: UINT32_MAX);
	else
		packet->captured = word_at(r, start - 8);
	if (packet->captured > size - start)
		return stop_reading(r, "a packet is longer than its block of the pcapng file");
	return true;
}

bool next_pcapng_packet(struct packet_file *r, struct packet *packet)
{
	size_t size;

	while (read_block(r, &size)) {
		u32 type = word_at(r, 0);

		if (type == ENHANCED_PACKET || type == SIMPLE_PACKET || type == OBSOLETE_PACKET)
			return read_packet(r, type, size, packet);
		if (type != INTERFACE_DESCRIPTION)
			continue;
		if (size < INTERFACE_SIZE)
			return stop_reading(r, "a block of the pcapng file is too short for an interface");
		append(r->interfaces, r->interface_count,
		       (struct interface){ half_word_at(r, 8), word_at(r, 12) });
	}
	return false;
}
