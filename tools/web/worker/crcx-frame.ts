// SPDX-License-Identifier: GPL-2.0
// Runs the program crcx-frame, as compiled for WASI.
import { ConsoleStdout, File, OpenFile, PreopenDirectory, WASI } from "@bjorn3/browser_wasi_shim";
import code from "crcx-frame.wasm";
import { blobFile } from "./blob-file.js";

const PROGRAM = "crcx-frame";
/** The exit status for bad input. Status 1 only says that no CRC was found. */
const EXIT_USAGE = 2;

const program = new WebAssembly.Module(code);

export interface Output {
	text: string;
	/** The lines of standard error */
	notes: string[];
}

class Collector extends ConsoleStdout {
	text = "";

	constructor() {
		const decoder = new TextDecoder();

		super(bytes => { this.text += decoder.decode(bytes, { stream: true }); });
	}
}

export function linesOf(text: string): string[] {
	return text.split("\n").filter(line => line !== "");
}

/** Remove what marks a line as a message or a comment in a terminal. */
export function unmarked(line: string): string {
	return line.replace(/^(crcx-frame:|#) /, "");
}

function start(wasi: WASI): number {
	const instance = new WebAssembly.Instance(program, {
		wasi_snapshot_preview1: {
			...wasi.wasiImport,
			// The shim counts characters and then writes UTF-8, which would overrun the program's buffer.
			args_sizes_get(countAddress: number, sizeAddress: number): number {
				const memory = new DataView(wasi.inst.exports.memory.buffer);

				memory.setUint32(countAddress, wasi.args.length, true);
				memory.setUint32(sizeAddress, new TextEncoder().encode(wasi.args.join("\0")).length + 1, true);
				return 0;
			},
		},
	});

	return wasi.start(instance as unknown as Parameters<WASI["start"]>[0]);
}

/** Run a command in a folder that holds `files`. Bad input throws the program's message. */
export function run(args: string[], files = new Map<string, Blob>()): Output {
	const stdout = new Collector(), stderr = new Collector();
	const folder = new PreopenDirectory(".", new Map([...files].map(([name, blob]) => [name, blobFile(blob)])));

	// The program would take a NUL for the end of its argument, and answer for a part of the text.
	if (args.some(arg => arg.includes("\0")))
		throw new Error("the text holds a NUL character");

	const descriptors = [new OpenFile(new File([])), stdout, stderr, folder];
	const status = start(new WASI([PROGRAM, ...args], [], descriptors, { debug: false }));
	const notes = linesOf(stderr.text).map(unmarked);

	if (status >= EXIT_USAGE)
		throw new Error(notes.join("\n"));
	return { text: stdout.text, notes };
}
