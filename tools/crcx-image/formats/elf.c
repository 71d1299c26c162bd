// SPDX-License-Identifier: GPL-2.0
/*
 * ELF: the sections that are loaded, at their load addresses, as objcopy takes them. Segments
 * would also bring in headers and padding, so they serve only where there are no sections.
 */
#include <gelf.h>
#include <stdlib.h>
#include <string.h>

#include "common/memory.h"
#include "format.h"

/**
 * struct elf - an open file
 * @elf: libelf's handle
 * @header: its ELF header
 * @segments: the segments that are loaded
 * @count: their number
 * @unit: the bytes at each address
 */
struct elf {
	Elf *elf;
	GElf_Ehdr header;
	GElf_Phdr *segments;
	size_t count;
	unsigned int unit;
};

static char *damaged(void)
{
	return xasprintf("damaged ELF file: %s", elf_errmsg(-1));
}

/* Call elf_close() even if this fails. */
static char *elf_open(struct elf *e, const struct image *image)
{
	bool physical = false;
	size_t count;
	GElf_Phdr p;

	elf_version(EV_CURRENT);
	*e = (struct elf){ elf_memory((char *)image->store, image->stored), .unit = image->unit };
	if (!e->elf)
		return damaged();
	if (elf_kind(e->elf) != ELF_K_ELF)
		return xasprintf("not an ELF file, or one that is cut short");
	if (!gelf_getehdr(e->elf, &e->header) || elf_getphdrnum(e->elf, &count))
		return damaged();
	for (size_t i = 0; i < count; i++) {
		if (!gelf_getphdr(e->elf, i, &p))
			return damaged();
		if (p.p_type != PT_LOAD)
			continue;
		append(e->segments, e->count, p);
		physical |= p.p_paddr != 0;
	}
	/* Some linkers leave every physical address 0. One segment alone may really be there. */
	for (size_t i = 0; !physical && e->count > 1 && i < e->count; i++)
		e->segments[i].p_paddr = e->segments[i].p_vaddr;
	return NULL;
}

static void elf_close(struct elf *e)
{
	elf_end(e->elf);
	free(e->segments);
}

/* The segment that has the section's bytes, or NULL */
static const GElf_Phdr *segment_of(const struct elf *e, const GElf_Shdr *s)
{
	for (size_t i = 0; i < e->count && s->sh_type != SHT_NOBITS; i++)
		if (s->sh_offset >= e->segments[i].p_offset &&
		    s->sh_offset - e->segments[i].p_offset < e->segments[i].p_filesz)
			return &e->segments[i];
	return NULL;
}

static u64 load_address(const struct elf *e, const GElf_Shdr *s)
{
	const GElf_Phdr *p = segment_of(e, s);

	return p ? p->p_paddr * e->unit + s->sh_offset - p->p_offset : s->sh_addr * e->unit;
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

/* A segment from its first section on. Before that, it may hold the file's own headers. */
static void note_padding(struct file *file, const struct elf *e, const GElf_Shdr *s)
{
	const GElf_Phdr *p = segment_of(e, s);
	u64 len = p ? p->p_filesz - (s->sh_offset - p->p_offset) : 0;

	if (len > s->sh_size && len <= file->image.stored - s->sh_offset)
		append(file->padding, file->padding_count,
		       (struct piece){ load_address(e, s), len, s->sh_offset });
}

static char *take_all(struct file *file, const struct elf *e)
{
	Elf_Scn *section = NULL;
	char *error = NULL;
	size_t sections;
	GElf_Shdr s;

	if (elf_getshdrnum(e->elf, &sections))
		return damaged();
	if (e->header.e_shoff && !sections)
		return xasprintf("damaged ELF file: its section headers are cut short");
	if (!e->count)
		return xasprintf("the ELF file has no load addresses: link it first");

	while (!error && (section = elf_nextscn(e->elf, section))) {
		if (!gelf_getshdr(section, &s))
			return damaged();
		if (!(s.sh_flags & SHF_ALLOC) || s.sh_type == SHT_NOBITS || !s.sh_size)
			continue;
		error = place(&file->image, load_address(e, &s), s.sh_offset, s.sh_size);
		if (!error)
			note_padding(file, e, &s);
	}
	for (size_t i = 0; !error && sections <= 1 && i < e->count; i++)
		error = place(&file->image, e->segments[i].p_paddr * e->unit,
			      e->segments[i].p_offset, e->segments[i].p_filesz);
	file->entry = e->header.e_entry;
	file->has_entry = file->entry;
	return error;
}

static char *parse(struct file *file)
{
	struct elf e;
	char *error = elf_open(&e, &file->image) ?: take_all(file, &e);

	elf_close(&e);
	return error;
}

/* Where the bytes of a symbol are loaded. For initialised data, that is not where they run. */
static struct range place_of_symbol(const struct elf *e, const GElf_Sym *symbol)
{
	u64 value = symbol->st_value;
	GElf_Shdr s;

	/* The low bit of a function only says that it is Thumb code. */
	if (e->header.e_machine == EM_ARM && GELF_ST_TYPE(symbol->st_info) == STT_FUNC)
		value &= ~1ULL;
	if (symbol->st_shndx < SHN_LORESERVE &&
	    gelf_getshdr(elf_getscn(e->elf, symbol->st_shndx), &s) && value >= s.sh_addr &&
	    (value - s.sh_addr) * e->unit <= s.sh_size)
		return (struct range){ load_address(e, &s) + (value - s.sh_addr) * e->unit,
				       symbol->st_size };
	return (struct range){ value * e->unit, symbol->st_size };
}

/* Returns the number of different places that have the name, or 1 if a global symbol has it. */
static unsigned int find_symbol(const struct elf *e, Elf_Scn *table, const GElf_Shdr *header,
				const char *name, struct range *found)
{
	Elf_Data *data = elf_getdata(table, NULL);
	unsigned int count = 0;
	GElf_Sym symbol;

	for (int i = 0; data && gelf_getsym(data, i, &symbol); i++) {
		const char *its = elf_strptr(e->elf, header->sh_link, symbol.st_name);
		struct range place;

		if (!its || strcmp(its, name) || symbol.st_shndx == SHN_UNDEF ||
		    GELF_ST_TYPE(symbol.st_info) == STT_FILE)
			continue;
		place = place_of_symbol(e, &symbol);
		count += !count || place.offset != found->offset;
		*found = place;
		if (GELF_ST_BIND(symbol.st_info) != STB_LOCAL)
			return 1;
	}
	return count;
}

static char *find_in(const struct elf *e, const char *name, struct range *found)
{
	unsigned int symbols = 0;
	Elf_Scn *section = NULL;
	bool stripped = true;
	size_t names = 0;
	GElf_Shdr s;

	elf_getshdrstrndx(e->elf, &names);
	while ((section = elf_nextscn(e->elf, section)) && gelf_getshdr(section, &s)) {
		const char *its = elf_strptr(e->elf, names, s.sh_name);

		if (its && !strcmp(its, name) && s.sh_flags & SHF_ALLOC) {
			*found = (struct range){ load_address(e, &s), s.sh_size };
			return NULL;
		}
		stripped &= s.sh_type != SHT_SYMTAB;
		if (s.sh_type == SHT_SYMTAB)
			symbols = find_symbol(e, section, &s, name, found);
	}
	if (symbols > 1)
		return xasprintf("%u local symbols are called \"%s\"", symbols, name);
	if (symbols)
		return NULL;
	return xasprintf("no symbol or loaded section is called \"%s\" (%s)", name,
			 stripped ? "the file is stripped" :
				    "the linker drops what is unused; try: KEEP in its script");
}

static char *find(const struct file *file, const char *name, struct range *found)
{
	struct elf e;
	char *error = elf_open(&e, &file->image) ?: find_in(&e, name, found);

	elf_close(&e);
	return error;
}

/*
 * Does the file already hold all of @range? An ELF file cannot be made to grow, except by its
 * linker.
 */
static bool holds(const struct file *file, struct range range)
{
	return !image_gap(&file->image, range).length;
}

static void write_elf(const struct file *file, FILE *out)
{
	fwrite(file->image.store, 1, file->image.stored, out);
}

const struct format elf_format = {
	.name = "elf",
	.title = "an ELF file",
	.extensions = "elf,axf",
	.no_room = "reserve it in the linker script, or --output-format ihex",
	.find = find,
	.parse = parse,
	.holds = holds,
	.write = write_elf,
};
