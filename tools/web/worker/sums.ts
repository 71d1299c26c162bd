// SPDX-License-Identifier: GPL-2.0
// Computes several CRCs of one Blob, in one pass and in constant memory.
import { CRC } from "libcrcx";

const UNREADABLE = "the file cannot be read: it is a folder, or has changed since it was chosen";
/** Each report makes the page paint. */
const REPORT_INTERVAL_MS = 250;

async function readPiece(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<Uint8Array | undefined> {
	try {
		return (await reader.read()).value;
	} catch (cause) {
		throw new Error(UNREADABLE, { cause });
	}
}

/** Return the name of each model with its digest of `data`, in hex. `report` gets the number of bytes done. */
export async function sum(models: string[], data: Blob,
	report: (done: number) => void): Promise<[string, string][]> {
	const hashes = models.map(name => new CRC(name).new());
	const reader = data.stream().getReader();
	let done = 0, reported = performance.now();

	for (let piece = await readPiece(reader); piece !== undefined; piece = await readPiece(reader)) {
		for (const hash of hashes)
			hash.update(piece);
		done += piece.length;
		if (performance.now() - reported > REPORT_INTERVAL_MS) {
			reported = performance.now();
			report(done);
		}
	}
	if (done !== data.size)
		throw new Error(UNREADABLE);
	return hashes.map(hash => [hash.name, hash.hexdigest()]);
}
