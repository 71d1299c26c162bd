# SPDX-License-Identifier: GPL-2.0
# Out of tree there is no Kconfig, and crcx is a module.
CONFIG_CRYPTO_CRCX ?= m
obj-$(CONFIG_CRYPTO_CRCX) += crcx.o

crcx-y := $(addprefix kmod/, \
	main.o named.o template.o custom.o shash.o cache.o selftest.o fpu.o)
crcx-y += $(addprefix kmod/core/, model.o catalogue.o tables.o slice.o impl.o)
crcx-$(CONFIG_X86_64) += $(addprefix kmod/core/x86/, \
	constants.o solve.o pclmul.o vpclmul256.o vpclmul512.o gfni512.o planes.o)

# The suites are linked in, so nothing has to be exported for them.
crcx-$(CONFIG_CRYPTO_CRCX_KUNIT_TEST) += $(addprefix kunit/, \
	support.o published.o random.o keys.o contexts.o bench.o)
