// SPDX-License-Identifier: GPL-2.0
// browser.mjs CHROMIUM VECTORS.JSON: the tests of anywhere.mjs in a page from file://, and in its worker.
// A bundler with no settings builds them. example.html is the manual's page.
import fs from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

// Only require() reads NODE_PATH.
const require = createRequire(import.meta.url);
const { chromium } = require("playwright-core");
const { buildSync } = require("esbuild");

const [executablePath, vectorsFile] = process.argv.slice(2);
const vectors = fs.readFileSync(vectorsFile, "utf8");
const contents = `"use strict";
	import * as tests from "./anywhere.mjs";
	import { run } from "./harness.mjs";
	globalThis.runTests = vectors => run(tests, JSON.parse(vectors));`;
const bundle = buildSync({ stdin: { contents, resolveDir: "." }, bundle: true, write: false }).outputFiles[0].text;

// The policy allows no fetch and no eval.
fs.writeFileSync("bundle.js", bundle);
fs.writeFileSync("tests.html", `<!doctype html><meta charset="utf-8">
	<meta http-equiv="Content-Security-Policy"
		content="default-src 'none'; script-src file: 'wasm-unsafe-eval'; worker-src blob:">
	<script src="bundle.js"></script>`);

function runInWorker([script, vectors]) {
	const main = "onmessage = async event => postMessage(await runTests(event.data))";
	const worker = new Worker(URL.createObjectURL(new Blob([script, main], { type: "text/javascript" })));

	worker.postMessage(vectors);
	return new Promise((resolve, reject) => {
		worker.onmessage = event => resolve(event.data);
		worker.onerror = event => reject(new Error(event.message));
	});
}

function report(label, lines) {
	console.log(lines.replace(/^(not )?ok /gm, `$&${label}: `));
}

const browser = await chromium.launch({ executablePath });

try {
	const page = await browser.newPage();

	await page.goto(pathToFileURL("tests.html").href);
	report("page", await page.evaluate(text => globalThis.runTests(text), vectors));
	report("worker", await page.evaluate(runInWorker, [bundle, vectors]));

	await page.goto(pathToFileURL("example.html").href);
	fs.writeFileSync("nine", "123456789");
	await page.setInputFiles("input", "nine");
	await page.getByText("ae8b14860a799888").waitFor();
	console.log("ok page: the_example_hashes_a_file");

	const [warning] = await Promise.all([page.waitForEvent("console"), page.evaluate('new libcrcx.CRC("crc16")')]);

	console.log(warning.text().includes("also used for") ? "ok" : "not ok", "page: an_ambiguous_name_warns");
} finally {
	await browser.close();
}
