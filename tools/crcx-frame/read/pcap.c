// SPDX-License-Identifier: GPL-2.0
/*
 * Classic pcap, as in pcap-savefile(5). The file's header has a magic number, a major and a minor
 * version, two unused words, the snapshot length and the link type. The header of each record has
 * two words of time, the captured length and the length on the wire.
 */
#include "common/memory.h"
#include "pcap.h"

#define MAGIC_MICROSECONDS	0xa1b2c3d4
#define MAGIC_NANOSECONDS	0xa1b23c4d
/* Alexey Kuznetzov's patched libpcap adds an interface, a protocol and a type to each record. */
#define MAGIC_MODIFIED		0xa1b2cd34

#define RECORD_SIZE		16
#define MODIFIED_RECORD_SIZE	24

#define VERSION(major, minor)	((u32)(major) << 16 | (minor))
/* What the tcpdump of DG/UX writes, for the format of 2.2 */
#define VERSION_DG_UX		VERSION(543, 0)

/* The limits of libpcap: for most link types, and for the one with the longest packets, D-Bus */
#define USUAL_SNAPSHOT_LENGTH	(256 << 10)
#define LONGEST_PACKET		(128 << 20)

static bool is_magic(u32 word)
{
	return word == MAGIC_MICROSECONDS || word == MAGIC_NANOSECONDS || word == MAGIC_MODIFIED;
}

bool is_classic_pcap(const u8 *p)
{
	return is_magic(crcx_load32(p)) || is_magic(__builtin_bswap32(crcx_load32(p)));
}

/* Replace the block with the next @size bytes. The file @may_end before the first of them. */
static bool read_block(struct packet_file *r, size_t size, bool may_end)
{
	size_t got;

	r->block = xreallocarray(r->block, size, 1);
	got = fread(r->block, 1, size, r->file);
	if (got == size)
		return true;
	if (!got && may_end)
		return false;
	return stop_reading(r, "the pcap file is truncated, in the middle of a record");
}

static bool read_file_header(struct packet_file *r)
{
	if (!read_block(r, PCAP_HEADER_SIZE, false))
		return false;
	r->big_endian = !is_magic(crcx_load32(r->block));
	r->record_size = word_at(r, 0) == MAGIC_MODIFIED ? MODIFIED_RECORD_SIZE : RECORD_SIZE;
	r->version = VERSION(half_word_at(r, 4), half_word_at(r, 6));
	if (r->version == VERSION_DG_UX)
		r->version = VERSION(2, 2);
	if (r->version < VERSION(2, 0) || r->version > VERSION(2, 4))
		return stop_reading(r, "the version of the pcap file is not 2.0 to 2.4");
	/* The link type is the lower half of its word. The upper half may give the FCS's length. */
	append(r->interfaces, r->interface_count,
	       (struct interface){ (u16)word_at(r, 20), word_at(r, 16) });
	return true;
}

bool next_pcap_packet(struct packet_file *r, struct packet *packet)
{
	u32 first, second, longest;
	bool sent_first;

	if (!r->interface_count && !read_file_header(r))
		return false;
	if (!read_block(r, r->record_size, true))
		return false;
	first = word_at(r, 8);
	second = word_at(r, 12);
	/* Version 2.3 exchanged the two lengths, and files of that version have either order. */
	sent_first = r->version < VERSION(2, 3) || (r->version == VERSION(2, 3) && first > second);
	packet->captured = sent_first ? second : first;
	packet->sent = sent_first ? first : second;
	/* Some writers store more than the snapshot length that they declare, or declare 0. */
	longest = r->interfaces->snapshot_length ?: LONGEST_PACKET;
	if (packet->captured > MIN(MAX(longest, USUAL_SNAPSHOT_LENGTH), LONGEST_PACKET))
		return stop_reading(r, "a packet of the pcap file has an impossible length");
	if (!read_block(r, packet->captured, false))
		return false;
	packet->link_type = r->interfaces->link_type;
	packet->data = r->block;
	return true;
}
