# SPDX-License-Identifier: GPL-2.0
# The programs and files of the tests. The suites ask for them.

FRAME_PARTS := $(addprefix tools/crcx-frame/, frame.c algebra/poly.c algebra/factor.c)

$(BUILD)/test-core: $(call objects,tools/testing/core.c) $(COMMON)
	$(LINK)

$(BUILD)/test-frames: $(call objects,tools/testing/frames.c $(FRAME_PARTS) \
		$(addprefix tools/crcx-frame/algebra/, recover.c preset.c)) $(COMMON)
	$(LINK)

$(BUILD)/test-guarantees: $(call objects,tools/testing/guarantees.c $(FRAME_PARTS) \
		$(addprefix tools/crcx-frame/algebra/, distance.c integer.c period.c verdict.c)) \
		$(COMMON)
	$(LINK)

$(BUILD)/crcx-stress: $(call objects,tools/testing/stress/*.c) $(COMMON)
	$(LINK)

$(BUILD)/test-library: $(call objects,tools/testing/library/api.c) $(BUILD)/libcrcx.so
	$(LINK_SHARED)

$(BUILD)/obj/tools/testing/fuse.o: OUR_CPPFLAGS += $(call package_cflags,fuse3)
$(BUILD)/crcx-test-fuse: $(call objects,tools/testing/fuse.c)
	$(LINK) $(call package_libs,fuse3)

$(BUILD)/faults.so: tools/testing/faults.c
	$(CC) -D_GNU_SOURCE $(OUR_CFLAGS) -O2 -shared -fPIC $< -o $@

$(BUILD)/fixtures/values: tools/testing/fixtures.sh
	$< $(@D)

FUZZERS := $(patsubst tools/testing/fuzz/%.c,$(BUILD)/fuzz-%,$(wildcard tools/testing/fuzz/*.c))

$(FUZZERS): $(BUILD)/fuzz-%: $(BUILD)/obj/tools/testing/fuzz/%.o $(COMMON) \
		$(call objects,$(FRAME_PARTS) tools/crcx-frame/generator.c \
			$(addprefix tools/crcx-af/, lists/*.c))
	$(LINK) -fsanitize=fuzzer $(call package_libs,$(AF_PACKAGES))

# For "make lint"
.PHONY: every-object
every-object: $(call objects,$(CORE) tools/*/*.c tools/*/*/*.c)
