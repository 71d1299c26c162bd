// SPDX-License-Identifier: GPL-2.0
/*
 * UF2: blocks of 512 bytes, each with an address and a payload. One file can hold images for
 * several families of chips, and a boot loader takes only the blocks of its own.
 */
#include <endian.h>
#include <string.h>

#include "common/memory.h"
#include "format.h"

#define MAGIC_FIRST	0x0a324655
#define MAGIC_SECOND	0x9e5d5157
#define MAGIC_END	0x0ab16f30

#define NOT_FOR_FLASH	0x00000001
#define FILE_CONTAINER	0x00001000
#define HAS_FAMILY	0x00002000
#define HAS_MD5		0x00004000

/* Boot loaders take only payloads of this size, at multiples of it. */
#define PAGE		256
/* What erased flash reads as. It completes a page if no fill was given. */
#define ERASED		0xff

/* Every number is little-endian. */
struct block {
	u32 first, second, flags, address, size, number, count, family;
	u8 payload[476];
	u32 end;
};

_Static_assert(sizeof(struct block) == 512, "a block has no padding");

static bool starts_a_block(const u8 *p)
{
	return crcx_load32(p) == MAGIC_FIRST && crcx_load32(p + 4) == MAGIC_SECOND;
}

static bool is_block(const u8 *p)
{
	return starts_a_block(p) && crcx_load32(p + offsetof(struct block, end)) == MAGIC_END;
}

bool uf2_is_among(const u8 *bytes, size_t len)
{
	for (size_t at = 0; at + sizeof(struct block) <= len; at++)
		if (bytes[at] == (MAGIC_FIRST & 0xff) && is_block(bytes + at))
			return true;
	return len >= 8 && starts_a_block(bytes);
}

/* Block @i of the file if it is one and is meant for the flash, or else NULL */
static const struct block *flash_block(const struct file *file, size_t i)
{
	const struct block *b = (const struct block *)file->image.store + i;

	return is_block((const u8 *)b) && !(le32toh(b->flags) & NOT_FOR_FLASH) ? b : NULL;
}

/* Blocks with no family count as one of their own, 0. */
static u32 family_of(const struct block *b)
{
	return le32toh(b->flags) & HAS_FAMILY ? le32toh(b->family) : 0;
}

static char *choose_family(struct file *file, size_t blocks)
{
	char names[128] = "";
	unsigned int count = 0;
	bool present = false;
	u32 seen[8];

	for (size_t i = 0; i < blocks; i++) {
		const struct block *b = flash_block(file, i);
		unsigned int at = 0;

		if (!b)
			continue;
		present |= family_of(b) == file->family;
		while (at < count && seen[at] != family_of(b))
			at++;
		if (at < count || count == ARRAY_SIZE(seen))
			continue;
		seen[count++] = family_of(b);
		sprintf(strchr(names, 0), "%s0x%08x", at ? ", " : "", family_of(b));
	}
	if (file->has_family && !present)
		return xasprintf("--family: the file has no such blocks (it has: %s)", names);
	if (!file->has_family && count > 1)
		return xasprintf("it holds images for several families: %s (try: --family ID)", names);
	if (!file->has_family && count)
		file->family = seen[0];
	file->has_family = file->family;
	return NULL;
}

static char *parse(struct file *file)
{
	struct image *image = &file->image;
	size_t blocks = image->stored / sizeof(struct block), whole = 0, promised = 0;
	char *error = choose_family(file, blocks);

	file->parsed = image->stored;
	for (size_t i = 0; !error && i < blocks; i++) {
		const struct block *b = flash_block(file, i);
		size_t at = i * sizeof(*b);

		whole += is_block(image->store + at);
		if (starts_a_block(image->store + at) && !is_block(image->store + at))
			return xasprintf("block %zu of the UF2 file is damaged", i);
		if (!b || family_of(b) != file->family)
			continue;
		if (le32toh(b->flags) & FILE_CONTAINER)
			return xasprintf("this UF2 file holds other files, and no image of a flash");
		if (le32toh(b->size) > sizeof(b->payload) ||
		    (u64)le32toh(b->address) + le32toh(b->size) > BIT_ULL(32))
			return xasprintf("block %zu of the UF2 file has an impossible size", i);
		promised = MAX(promised, le32toh(b->count));
		image_place(image, (u64)le32toh(b->address) * image->unit,
			    at + offsetof(struct block, payload), le32toh(b->size));
	}
	if (!error && !whole)
		return xasprintf("no UF2 block starts at a multiple of 512 bytes: the file is cut short, or has other bytes before it");
	if (!error && whole < promised)
		return xasprintf("the UF2 file has %zu blocks of %zu: it may be cut short", whole, promised);
	if (!error && image->stored % sizeof(struct block) >= 8 &&
	    starts_a_block(image->store + blocks * sizeof(struct block)))
		return xasprintf("the last block of the UF2 file is cut short");
	return error;
}

/* Is every byte of the image still in just one of the file's blocks, with no MD5 to go stale? */
static bool fits_in_place(const struct file *file)
{
	const struct image *image = &file->image;
	u64 in_blocks = 0, in_image = 0;

	if (file->format != &uf2_format)
		return false;
	for (size_t i = 0; i < file->parsed / sizeof(struct block); i++) {
		const struct block *b = flash_block(file, i);

		if (!b || family_of(b) != file->family)
			continue;
		if (le32toh(b->flags) & HAS_MD5)
			return false;
		in_blocks += le32toh(b->size);
	}
	for (size_t i = 0; i < image->count; i++) {
		if (image->pieces[i].at >= file->parsed)
			return false;
		in_image += image->pieces[i].len;
	}
	return in_image == in_blocks;
}

/* Write a block for each page that has data, unless @out is NULL. Returns their number. */
static u32 write_pages(const struct file *file, u32 count, FILE *out)
{
	struct image image = file->image;
	u64 page = 0;
	u32 number = 0;

	if (!image.fill.len)
		image.fill.bytes[0] = ERASED;
	for (const struct piece *p = image.pieces; p < image.pieces + image.count; p++) {
		for (page = MAX(page, p->address / PAGE * PAGE); page < piece_end(p);
		     page += PAGE) {
			struct block b = {
				htole32(MAGIC_FIRST),
				htole32(MAGIC_SECOND),
				htole32(file->has_family ? HAS_FAMILY : 0),
				htole32(image_address(&image, page)),
				htole32(PAGE),
				htole32(number++),
				htole32(count),
				htole32(file->family),
				.end = htole32(MAGIC_END),
			};

			if (!out)
				continue;
			image_get(&image, (struct range){ page, PAGE }, b.payload);
			fwrite(&b, sizeof(b), 1, out);
		}
	}
	return number;
}

static void write_uf2(const struct file *file, FILE *out)
{
	const u8 *store = file->image.store;

	if (fits_in_place(file)) {
		fwrite(store, 1, file->parsed, out);
		return;
	}
	/* The blocks of other families, and those that are not for the flash, stay as they are. */
	for (size_t i = 0; i < file->parsed / sizeof(struct block); i++) {
		const struct block *b = flash_block(file, i);

		if (is_block(store + i * sizeof(*b)) && (!b || family_of(b) != file->family))
			fwrite(store + i * sizeof(*b), sizeof(*b), 1, out);
	}
	write_pages(file, write_pages(file, 0, NULL), out);
}

const struct format uf2_format = {
	.name = "uf2",
	.title = "a UF2 file",
	.extensions = "uf2",
	.page = PAGE,
	.parse = parse,
	.holds = holds_32_bits,
	.write = write_uf2,
};
