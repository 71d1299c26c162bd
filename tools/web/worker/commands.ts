// SPDX-License-Identifier: GPL-2.0
// The commands of crcx-frame that the page uses, with their output as objects.
import { linesOf, type Output, run, unmarked } from "./crcx-frame.js";
import type { Analysis, Answer, Division, Search, Units } from "./records.js";

/** The page lists this many frames of each verdict. */
const FRAMES_LISTED = 100;

export interface Findings {
	results: (Answer | Search)[];
	/** How the input was read, and what was left out */
	notes: string[];
}

function records(text: string): unknown[] {
	return linesOf(text).map(line => JSON.parse(line) as unknown);
}

function read(text: string): Output {
	return run(["read", "--json", "--reading=strict", "--hex", text]);
}

/** What the option --hex leaves out of `text` */
export function notesOnHex(text: string): string[] {
	return text.trim() === "" ? [] : read(text).notes;
}

/** Read one message of whole bytes, as the option --hex of every tool does. */
export function readHex(text: string): { bytes: Uint8Array<ArrayBuffer>; notes: string[] } {
	const { text: output, notes } = read(text);
	const frames = records(output) as Units[];
	const hex = frames[0]?.hex;

	if (frames.length > 1)
		throw new Error(`the text holds ${frames.length} frames, and this takes one (try: Identify)`);
	if (hex === undefined)
		throw new Error("the text holds bits, and this takes whole bytes (try: Understand)");
	return { bytes: Uint8Array.from(hex.match(/../g) ?? [], pair => parseInt(pair, 16)), notes };
}

/** Files from several folders may share a name. */
function byUniqueName(files: File[]): Map<string, Blob> {
	const named = new Map<string, Blob>();

	for (const file of files) {
		let name = file.name;

		for (let copy = 2; named.has(name); copy++)
			name = `${file.name} (${copy})`;
		named.set(name, file);
	}
	return named;
}

export function identify(options: string[], files: File[]): Findings {
	const named = byUniqueName(files);
	// The folder keeps a name such as "-" or "0103" from being taken for an option or a frame.
	const paths = [...named.keys()].map(name => `./${name}`);
	const { text, notes } = run(["identify", ...paths, "--json", `--list=${FRAMES_LISTED}`, ...options], named);

	if (!text.startsWith("{"))
		throw new Error("--help and --version are for the command line");

	const results = records(text) as Findings["results"];

	for (const result of results)
		result.search = result.search.map(unmarked);
	return { results, notes };
}

export function divide(args: string[]): Division {
	return JSON.parse(run(["divide", "--json", ...args]).text) as Division;
}

export function analyze(args: string[]): Analysis {
	return JSON.parse(run(["analyze", "--json", ...args]).text) as Analysis;
}

export function generate(args: string[]): string {
	return run(["generate", ...args]).text;
}
