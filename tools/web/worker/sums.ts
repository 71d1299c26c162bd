// SPDX-License-Identifier: GPL-2.0
// Computes several CRCs of one Blob, in one pass and in constant memory.
import { CRC } from "libcrcx";

/** Large enough to make the cost of a read small, and small enough for smooth progress with every CRC */
const PIECE_SIZE = 2 << 20;

async function readPiece(data: Blob, start: number): Promise<ArrayBuffer> {
	try {
		return await data.slice(start, start + PIECE_SIZE).arrayBuffer();
	} catch (cause) {
		throw new Error("the file cannot be read: it is a folder, or has changed since it was chosen", { cause });
	}
}

/** Return the name of each model with its digest of `data`, in hex. `report` gets the number of bytes done. */
export async function sum(models: string[], data: Blob,
	report: (done: number) => void): Promise<[string, string][]> {
	const hashes = models.map(name => new CRC(name).new());
	let done = 0;

	// An empty file is read too, because a folder may claim a size of 0.
	for (let piece = await readPiece(data, 0); piece.byteLength > 0;) {
		done += piece.byteLength;

		const next = readPiece(data, done);

		for (const hash of hashes)
			hash.update(piece);
		report(done);
		piece = await next;
	}
	if (done !== data.size)
		throw new Error("the file ended early, so it has changed since it was chosen");
	return hashes.map(hash => [hash.name, hash.hexdigest()]);
}
