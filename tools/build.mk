# SPDX-License-Identifier: GPL-2.0
# The programs. CFLAGS, CPPFLAGS and LDFLAGS are the user's; what we need is apart.
# A variant is the same rules in another folder: make BUILD=build/asan CFLAGS=...

CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

OUR_CPPFLAGS := -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I. -Ikmod -Itools
OUR_CFLAGS := -std=gnu11 -pthread -Wall -Wextra -Wno-unused-parameter -Wshadow \
	-Wmissing-prototypes -Wno-missing-field-initializers $(WERROR)
LIBNL_CFLAGS = $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags libnl-3.0))
LIBNL_LIBS = $(shell $(PKG_CONFIG) --libs libnl-3.0)

objects = $(patsubst %,$(BUILD)/obj/%.o,$(basename $(sort $(wildcard $(1)))))

CORE := kmod/core/*.c
# In "make deps tools" there may be no compiler to ask yet.
ifeq ($(shell echo __x86_64__ | $(CC) $(CFLAGS) -E -P - 2>/dev/null || uname -m | grep -c x86_64),1)
CORE += kmod/core/x86/*.[cS]
endif

define COMPILE
@mkdir -p $(@D)
$(CC) $(OUR_CPPFLAGS) $(CPPFLAGS) $(OUR_CFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@
endef

$(BUILD)/obj/%.o: %.c tools/build.mk
	$(COMPILE)

$(BUILD)/obj/%.o: %.S tools/build.mk
	$(COMPILE)

$(BUILD)/libcrcx.a: $(call objects,$(CORE) tools/lib/*.c tools/common/*.c)
	rm -f $@
	$(AR) rcs $@ $^

LINK = $(CC) -pthread $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) -o $@

$(BUILD)/obj/tools/crcx-af/engine/registry.o: OUR_CPPFLAGS += $(LIBNL_CFLAGS)
$(BUILD)/obj/tools/crcx-af/engine/registry.o: | have-libnl

.PHONY: have-libnl
have-libnl:
	@$(PKG_CONFIG) --exists libnl-3.0 || \
		{ echo "crcx-af needs pkg-config and libnl-3 (try: make deps tools)" >&2; exit 1; }

$(BUILD)/crcx-af: $(call objects,tools/crcx-af/*.c tools/crcx-af/*/*.c) $(BUILD)/libcrcx.a
	$(LINK) $(LIBNL_LIBS)

$(BUILD)/crcx-frame: $(call objects,tools/crcx-frame/*.c tools/crcx-frame/*/*.c) $(BUILD)/libcrcx.a
	$(LINK) -lm

$(BUILD)/crcx-bench: $(call objects,$(addprefix tools/bench/,main.c peers.c race.c)) \
		$(BUILD)/libcrcx.a
	$(LINK) -lisal -ldeflate -lz -llzma

$(BUILD)/crcx-bench-afalg: $(call objects,tools/bench/afalg.c tools/bench/race.c) \
		$(BUILD)/libcrcx.a
	$(LINK)

-include tools/testing/build.mk
-include $(if $(wildcard $(BUILD)/obj),$(shell find $(BUILD)/obj -name '*.d'))
