// SPDX-License-Identifier: GPL-2.0
// Runs the WebAssembly program that the first argument names, under Node.js. It gets the other
// arguments, and can open the files of the current folder.
import { readFileSync } from "node:fs";
import { WASI } from "node:wasi";

const wasi = new WASI({
	version: "preview1", returnOnExit: true, args: process.argv.slice(2),
	preopens: { ".": "." }, env: { TMPDIR: "." },
});
const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]),
	{ wasi_snapshot_preview1: wasi.wasiImport });
process.exitCode = wasi.start(instance);
