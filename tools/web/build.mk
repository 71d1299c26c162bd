# SPDX-License-Identifier: GPL-2.0
# The workbench. The worker is bundled first, and goes into the page's script as text.

WEB := tools/web
WEB_PARTS := $(BUILD)/web
WEB_SOURCES := $(wildcard $(WEB)/*/*.ts) $(WEB)/tsconfig.json $(WEB)/build.mk $(NODE_TOOLS)
WEB_BUNDLE = $(ESBUILD) $< --bundle --minify --target=es2022 --outfile=$@

$(WEB_PARTS)/worker.txt: $(WEB)/worker/main.ts $(WEB_SOURCES) $(BUILD)/crcx-frame.wasm \
		$(JS_PACKAGE)/esm/index.js
	$(WEB_BUNDLE) --alias:libcrcx=$(abspath $(JS_PACKAGE)/esm/index.js) \
		--alias:crcx-frame.wasm=$(abspath $(BUILD)/crcx-frame.wasm) --loader:.wasm=binary

$(WEB_PARTS)/page.js: $(WEB)/page/main.ts $(WEB_SOURCES) $(WEB_PARTS)/worker.txt
	$(WEB_BUNDLE) --alias:worker.txt=$(abspath $(WEB_PARTS)/worker.txt)

$(WEB_PARTS)/page.css: $(WEB)/style/main.css $(wildcard $(WEB)/style/*.css) $(NODE_TOOLS)
	$(WEB_BUNDLE)

$(BUILD)/crcx.html: $(WEB)/page.html $(WEB_PARTS)/page.css $(WEB_PARTS)/page.js $(WEB)/assemble.mjs
	node $(WEB)/assemble.mjs $(VERSION) $(wordlist 1,3,$^) \
		browser_wasi_shim $(NODE_MODULES)/@bjorn3/browser_wasi_shim/LICENSE-MIT \
		wasi-libc $(WASI_LIBC_NOTICES) >$@.new
	mv $@.new $@
