// SPDX-License-Identifier: GPL-2.0
// Prints the page as one file, under a policy that allows only this very script and style.
//
//   assemble.mjs VERSION PAGE STYLE SCRIPT [TITLE NOTICE]...
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

const read = path => readFileSync(path, "utf8");
const hashOf = text => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
const escaped = text => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

const [version, pagePath, stylePath, scriptPath, ...notices] = process.argv.slice(2);
const style = read(stylePath), script = read(scriptPath);

// An HTML parser would act on any of these inside the element.
if (/<\/(script|style)|<!--|[\0\r]/i.test(style + script))
	throw new Error("the script or the style cannot stand inside an HTML file");

const parts = {
	POLICY: [
		"default-src 'none'",
		`script-src ${hashOf(script)} 'wasm-unsafe-eval'`,
		`style-src ${hashOf(style)}`,
		"worker-src blob:",
		"img-src data:",
		"base-uri 'none'",
		"form-action 'none'",
		// With these two, a browser that knows them refuses to read any string as markup.
		"require-trusted-types-for 'script'",
		"trusted-types worker",
	].join("; "),
	VERSION: version,
	STYLE: style,
	SCRIPT: script,
	NOTICES: escaped(notices.map((word, index) => index % 2 === 0 ? `\n${word}\n` : read(word)).join("\n")),
};

process.stdout.write(read(pagePath).replace(/@([A-Z]+)@/g, (_, name) => parts[name]));
