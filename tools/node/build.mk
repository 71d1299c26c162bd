# SPDX-License-Identifier: GPL-2.0 OR MIT
# The pinned tools that build, lint and test TypeScript, and the compiler for WebAssembly.
# A rule that runs one of the tools depends on $(NODE_TOOLS).

WASM_CC ?= clang --target=wasm32-wasi --sysroot=/usr

NODE_MODULES := $(BUILD)/node/node_modules
NODE_TOOLS := $(BUILD)/node/installed
ESBUILD := NODE_PATH=$(abspath $(NODE_MODULES)) $(NODE_MODULES)/.bin/esbuild --log-level=warning
TSC := $(NODE_MODULES)/.bin/tsc
NPM := npm --no-audit --no-fund --no-update-notifier --loglevel=error

# Install what the first two prerequisites, a package.json and its lock file, name beside the target.
define NPM_INSTALL
@command -v npm >/dev/null || { echo "this needs Node.js and npm (try: make deps js)" >&2; exit 1; }
@mkdir -p $(@D)
cp $(wordlist 1,2,$^) $(@D)
cd $(@D) && $(NPM) ci --include=dev --include=optional --ignore-scripts --prefer-offline
@touch $@
endef

$(NODE_TOOLS): tools/node/package.json tools/node/package-lock.json
	$(NPM_INSTALL)
