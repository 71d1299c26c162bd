// SPDX-License-Identifier: GPL-2.0 OR MIT
// The rules for all TypeScript and JavaScript. scripts/lint.sh sets NODE_PATH, which only require() reads.
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
const { defineConfig } = require("eslint/config");
const javascript = require("@eslint/js");
const typescript = require("typescript-eslint");
const globals = require("globals");

export default defineConfig(
	javascript.configs.recommended,
	{
		rules: { "eqeqeq": "error", "no-var": "error", "prefer-const": "error" },
	},
	{
		// Tests and benchmarks run in Node, and hand some of their functions to a browser.
		files: ["**/*.{js,mjs,cjs}"],
		languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.worker } },
	},
	{
		// Each file takes its types from the nearest tsconfig.json.
		files: ["**/*.ts"],
		extends: [typescript.configs.strictTypeChecked],
		languageOptions: { parserOptions: { projectService: true } },
		rules: {
			"@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
		},
	},
);
