// SPDX-License-Identifier: GPL-2.0
/*
 * ELF: the sections that are loaded, at their load addresses, as objcopy takes them. Segments
 * would also bring in headers and padding, so they serve only where there are no sections.
 */
#include <gelf.h>

#include "common/memory.h"
#include "format.h"

static char *damaged(void)
{
	return xasprintf("damaged ELF file: %s", elf_errmsg(-1));
}

static char *place(struct image *image, u64 address, u64 offset, u64 len)
{
	if (offset > image->stored || len > image->stored - offset)
		return xasprintf("damaged ELF file: the data for 0x%llx is cut short", address);
	if (address + len < address)
		return xasprintf("damaged ELF file: the data for 0x%llx passes the last address",
				 address);
	image_place(image, address, offset, len);
	return NULL;
}

static char *take_section(struct image *image, Elf *elf, size_t segments, Elf_Scn *section)
{
	GElf_Shdr s;
	GElf_Phdr p;

	if (!gelf_getshdr(section, &s))
		return damaged();
	if (!(s.sh_flags & SHF_ALLOC) || s.sh_type == SHT_NOBITS || !s.sh_size)
		return NULL;
	for (size_t i = 0; i < segments; i++) {
		if (!gelf_getphdr(elf, i, &p))
			return damaged();
		if (p.p_type == PT_LOAD && s.sh_offset >= p.p_offset &&
		    s.sh_offset - p.p_offset < p.p_filesz)
			return place(image, p.p_paddr + s.sh_offset - p.p_offset, s.sh_offset,
				     s.sh_size);
	}
	return place(image, s.sh_addr, s.sh_offset, s.sh_size);
}

static char *take_all(struct image *image, Elf *elf)
{
	size_t segments, sections;
	Elf_Scn *section = NULL;
	char *error = NULL;
	GElf_Ehdr header;
	GElf_Phdr p;

	if (elf_kind(elf) != ELF_K_ELF)
		return xasprintf("not an ELF file, or one that is cut short");
	if (!gelf_getehdr(elf, &header) || elf_getphdrnum(elf, &segments) ||
	    elf_getshdrnum(elf, &sections))
		return damaged();
	if (header.e_shoff && !sections)
		return xasprintf("damaged ELF file: its section headers are cut short");
	if (!segments)
		return xasprintf("the ELF file has no load addresses: link it first");

	while (!error && (section = elf_nextscn(elf, section)))
		error = take_section(image, elf, segments, section);
	for (size_t i = 0; !error && sections <= 1 && i < segments; i++) {
		if (!gelf_getphdr(elf, i, &p))
			return damaged();
		if (p.p_type == PT_LOAD)
			error = place(image, p.p_paddr, p.p_offset, p.p_filesz);
	}
	return error;
}

static char *parse(struct file *file)
{
	char *error;
	Elf *elf;

	elf_version(EV_CURRENT);
	elf = elf_memory((char *)file->image.store, file->image.stored);
	error = elf ? take_all(&file->image, elf) : damaged();
	elf_end(elf);
	return error;
}

/* Only the linker can add to the file. */
static bool holds(const struct file *file, struct range range)
{
	return !image_gap(&file->image, range).length;
}

static void write_elf(const struct file *file, FILE *out)
{
	fwrite(file->image.store, 1, file->image.stored, out);
}

const struct format elf_format = {
	.title = "an ELF file",
	.parse = parse,
	.holds = holds,
	.write = write_elf,
};
