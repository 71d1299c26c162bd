# SPDX-License-Identifier: GPL-2.0
# The programs and files of the tests. The suites ask for them.

# All of each program that prints nothing
FRAME_PARTS := $(addprefix tools/crcx-frame/, frames/*.c algebra/*.c propose/*.c search/*.c)

$(BUILD)/test-core: $(call objects,tools/testing/core/core.c) $(COMMON)
	$(LINK)

$(BUILD)/test-frames: $(call objects,tools/testing/frame/frames.c)
$(BUILD)/test-guarantees: $(call objects,tools/testing/frame/guarantees.c)
$(BUILD)/test-layouts: $(call objects,tools/testing/captures/layouts.c)
$(BUILD)/test-odds: $(call objects,tools/testing/captures/odds*.c)
$(addprefix $(BUILD)/test-,frames guarantees layouts odds): $(call objects,$(FRAME_PARTS)) $(COMMON)
	$(LINK) -lm

$(addprefix $(BUILD)/test-options-crcx-,af frame image): $(BUILD)/test-options-%: $(BUILD)/obj/tools/%/usage.o \
		$(call objects,tools/testing/cli/options.c) $(COMMON)
	$(LINK)

$(BUILD)/test-reference: $(call objects,tools/testing/reference.c) $(COMMON)
	$(LINK)

$(BUILD)/crcx-stress: $(call objects,tools/testing/stress/*.c) $(COMMON)
	$(LINK)

$(BUILD)/test-library: $(call objects,tools/testing/library/api.c) $(BUILD)/libcrcx.so
	$(LINK_SHARED)

$(BUILD)/obj/tools/testing/guest/fuse.o: OUR_CPPFLAGS += $(call package_cflags,fuse3)
$(BUILD)/crcx-test-fuse: $(call objects,tools/testing/guest/fuse.c)
	$(LINK) $(call package_libs,fuse3)

$(BUILD)/faults.so: tools/testing/af/faults.c
	$(CC) -D_GNU_SOURCE $(OUR_CFLAGS) -O2 -shared -fPIC $< -o $@

$(BUILD)/fixtures/values: tools/testing/af/fixtures.sh
	$< $(@D)

FUZZERS := $(patsubst tools/testing/fuzz/%.c,$(BUILD)/fuzz-%,$(wildcard tools/testing/fuzz/*.c))

$(FUZZERS): $(BUILD)/fuzz-%: $(BUILD)/obj/tools/testing/fuzz/%.o $(COMMON) \
		$(call objects,$(FRAME_PARTS) tools/crcx-frame/polynomial-option.c \
			tools/crcx-frame/read/*.c \
			tools/crcx-af/lists/*.c tools/crcx-image/image.c tools/crcx-image/load.c \
			tools/crcx-image/formats/*.c)
	$(LINK) -fsanitize=fuzzer -lm $(call package_libs,$(AF_PACKAGES) libelf)

# For "make lint"
.PHONY: every-object
$(call objects,tools/testing/library/*.c): OUR_CPPFLAGS += -Itools/lib
every-object: $(filter-out %/crcx-null.o,$(call objects,$(CORE) tools/*/*.c tools/*/*/*.c))
