// SPDX-License-Identifier: GPL-2.0
/*
 * All that a program built against libcrcx.so.1 relies on. This file never changes:
 * a header or a library that no longer builds with it breaks the ABI.
 */
#include <libcrcx.h>

#define HAS_TYPE(thing, ...) \
	_Static_assert(__builtin_types_compatible_p(__typeof__(thing), __VA_ARGS__), #thing)

#define MEMBER(type, member, old, member_type)						\
	HAS_TYPE(((struct type *)0)->member, member_type);				\
	_Static_assert(offsetof(struct type, member) == offsetof(struct old, member), #member)

/* The reference is to the symbol of that very version. */
#define FUNCTION(name, ...)				\
	HAS_TYPE(name, __VA_ARGS__);			\
	__asm__(".symver " #name "," #name "@LIBCRCX_1");	\
	__typeof__(name) *use_##name = name

#define HANDLE	const struct crcx_crc *
#define WIDE	struct crcx_wide

struct old_wide {
	uint64_t low, high;
};

struct old_parameters {
	const char *name, *aliases;
	struct old_wide poly, init, xorout, check;
	unsigned int width, refin, refout, flush, byteswap;
};

_Static_assert(sizeof(WIDE) == sizeof(struct old_wide), "it is passed by value");
MEMBER(crcx_wide, low, old_wide, uint64_t);
MEMBER(crcx_wide, high, old_wide, uint64_t);
MEMBER(crcx_parameters, name, old_parameters, const char *);
MEMBER(crcx_parameters, aliases, old_parameters, const char *);
MEMBER(crcx_parameters, poly, old_parameters, WIDE);
MEMBER(crcx_parameters, init, old_parameters, WIDE);
MEMBER(crcx_parameters, xorout, old_parameters, WIDE);
MEMBER(crcx_parameters, check, old_parameters, WIDE);
MEMBER(crcx_parameters, width, old_parameters, unsigned int);
MEMBER(crcx_parameters, refin, old_parameters, unsigned int);
MEMBER(crcx_parameters, refout, old_parameters, unsigned int);
MEMBER(crcx_parameters, flush, old_parameters, unsigned int);
MEMBER(crcx_parameters, byteswap, old_parameters, unsigned int);

FUNCTION(crcx_open, struct crcx_crc *(const char *));
FUNCTION(crcx_open_why, struct crcx_crc *(const char *, char *, size_t));
FUNCTION(crcx_close, void(struct crcx_crc *));
FUNCTION(crcx_sum, uint64_t(HANDLE, const void *, size_t));
FUNCTION(crcx_extend, uint64_t(HANDLE, uint64_t, const void *, size_t));
FUNCTION(crcx_extend_bits, uint64_t(HANDLE, uint64_t, const void *, size_t));
FUNCTION(crcx_extend_zeros, uint64_t(HANDLE, uint64_t, uint64_t));
FUNCTION(crcx_concat, uint64_t(HANDLE, uint64_t, uint64_t, uint64_t));
FUNCTION(crcx_wide_sum, WIDE(HANDLE, const void *, size_t));
FUNCTION(crcx_wide_extend, WIDE(HANDLE, WIDE, const void *, size_t));
FUNCTION(crcx_wide_extend_bits, WIDE(HANDLE, WIDE, const void *, size_t));
FUNCTION(crcx_wide_extend_zeros, WIDE(HANDLE, WIDE, uint64_t));
FUNCTION(crcx_wide_concat, WIDE(HANDLE, WIDE, WIDE, uint64_t));
FUNCTION(crcx_parameters, const struct crcx_parameters *(HANDLE));
FUNCTION(crcx_implementation, const char *(HANDLE));
FUNCTION(crcx_catalogue_name, const char *(size_t));
FUNCTION(crcx_version, const char *(void));

int main(void)
{
	struct crcx_crc *crc = crcx_open("crc32c");

	return !crc || crcx_sum(crc, "123456789", 9) != 0xe3069283;
}
