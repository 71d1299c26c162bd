// SPDX-License-Identifier: GPL-2.0
// A Blob as a read-only file of WASI. The program reads it piece by piece, so its size does not matter.
import { type Inode, SyncOPFSFile } from "@bjorn3/browser_wasi_shim";

function refuseWriting(): never {
	throw new Error("the file is read-only");
}

/** The shim's class for the browser's own file system takes any object that can be read at an offset. */
export function blobFile(blob: Blob): Inode {
	const reader = new FileReaderSync();

	return new SyncOPFSFile({
		read(buffer: Uint8Array, options?: { at: number }): number {
			const start = options?.at ?? 0;
			const piece = reader.readAsArrayBuffer(blob.slice(start, start + buffer.length));

			buffer.set(new Uint8Array(piece));
			return piece.byteLength;
		},
		getSize: () => blob.size,
		write: refuseWriting,
		truncate: refuseWriting,
		flush: () => undefined,
		close: () => undefined,
	}, { readonly: true });
}
