# SPDX-License-Identifier: GPL-2.0 OR MIT
# The npm package libcrcx. It is laid out in $(JS_PACKAGE), and packed from there.

JS := tools/lib/js
JS_PACKAGE := $(BUILD)/js/libcrcx
JS_TARBALL := $(BUILD)/libcrcx-$(VERSION).tgz
JS_WASM := $(BUILD)/js/libcrcx.wasm
JS_SOURCES := $(wildcard $(JS)/src/*.ts) $(JS)/tsconfig.json tools/node/tsconfig.base.json

# The module holds parts of wasi-libc, whose licences ask for their notices in every copy.
WASI_LIBC_NOTICES ?= /usr/share/doc/wasi-libc/copyright

JS_EXPORTS := crcx_open_why crcx_close crcx_parameters crcx_implementation crcx_catalogue_name \
	crcx_other_meanings js_values js_piece js_piece_size js_other_form js_start js_extend \
	js_extend_bits js_extend_zeros js_concat

# With the stack first, an overflow traps and cannot reach the data. The default printf() would import
# a host's stderr, only to say that it lacks long double.
$(JS_WASM): $(wildcard $(CORE) kmod/core/*.h kmod/core/*/*.h tools/lib/*.[ch] $(JS)/*.[ch]) \
		$(JS)/build.mk
	@mkdir -p $(@D)
	$(WASM_CC) $(OUR_CPPFLAGS) $(filter-out -pthread,$(OUR_CFLAGS)) -O2 -msimd128 \
		$(filter %.c %.S,$^) -mexec-model=reactor -lc-printscan-long-double \
		-Wl,--stack-first,--strip-all $(JS_EXPORTS:%=-Wl,--export=%) -o $@

JS_BUNDLE = $(ESBUILD) $(JS)/src/index.ts --bundle --target=es2022 --outfile=$@ \
	--alias:libcrcx.wasm=$(abspath $(JS_WASM)) --loader:.wasm=binary \
	--define:CRCX_VERSION='"$(VERSION)"' --banner:js='/*! libcrcx $(VERSION), under GPL-2.0 or MIT */'

$(JS_PACKAGE)/esm/index.js: $(JS_SOURCES) $(JS_WASM) $(NODE_TOOLS)
	$(JS_BUNDLE) --format=esm

# One file serves require(), a <script> tag and importScripts().
$(JS_PACKAGE)/script/index.js: $(JS_SOURCES) $(JS_WASM) $(NODE_TOOLS)
	$(JS_BUNDLE) --format=iife --global-name=libcrcx \
		--footer:js='if (typeof module === "object") module.exports = libcrcx;'
	echo '{ "type": "commonjs" }' >$(@D)/package.json

$(JS_PACKAGE)/esm/index.d.ts: $(JS_SOURCES) $(NODE_TOOLS)
	$(TSC) --project $(JS) --emitDeclarationOnly --noCheck --outDir $(@D)

$(JS_PACKAGE)/script/index.d.ts: $(JS_PACKAGE)/esm/index.d.ts
	@mkdir -p $(@D)
	cp $(<D)/*.d.ts $(@D)

$(JS_TARBALL): $(foreach format,esm script,$(JS_PACKAGE)/$(format)/index.js $(JS_PACKAGE)/$(format)/index.d.ts) \
		$(JS)/package.json.in docs/javascript.md
	sed 's/@VERSION@/$(VERSION)/' $(JS)/package.json.in >$(JS_PACKAGE)/package.json
	cp docs/javascript.md $(JS_PACKAGE)/README.md
	cp LICENSE $(JS_PACKAGE)/LICENSE
	cp LICENSES/MIT $(JS_PACKAGE)/LICENSE.MIT
	cp $(WASI_LIBC_NOTICES) $(JS_PACKAGE)/LICENSE.wasi-libc
	cd $(JS_PACKAGE) && $(NPM) pack --pack-destination $(abspath $(@D))

# The peers of "make bench-js". Nothing else needs them.
$(BUILD)/js-peers/installed: tools/bench/js/package.json tools/bench/js/package-lock.json
	$(NPM_INSTALL)

# For the suite "js"
$(BUILD)/test-js-vectors: $(call objects,tools/testing/js/vectors.c) $(BUILD)/libcrcx.a
	$(LINK)
