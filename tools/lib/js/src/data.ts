// SPDX-License-Identifier: GPL-2.0 OR MIT
// What counts as data, and how it reaches the library.
import { describe } from "./arguments.js";
import { library, type Pointer } from "./wasm.js";

/** A typed array, `DataView` or buffer is taken as its bytes in memory order, and a string as UTF-8. */
export type Data = string | ArrayBufferView | ArrayBufferLike;

/** The most bytes of UTF-8 that one UTF-16 code unit needs */
const MAX_BYTES_PER_UNIT = 3;
const BUFFER_TAGS = ["[object ArrayBuffer]", "[object SharedArrayBuffer]"];

let encoder: TextEncoder | undefined;

/** The buffer may come from another realm, such as an iframe, where `instanceof` fails. */
function isBuffer(data: unknown): data is ArrayBufferLike {
	return BUFFER_TAGS.includes(Object.prototype.toString.call(data));
}

/** Throws if the buffer is detached, or has shrunk from under the view. */
function viewBytes(data: ArrayBufferView | ArrayBufferLike): Uint8Array {
	const view = ArrayBuffer.isView(data) ? data : new DataView(data);

	// A typed array that has lost its bytes claims to be empty, but its methods throw.
	if (view.byteLength === 0 && "keys" in view)
		(view as Uint8Array).keys();
	return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

function adviceFor(data: unknown): string {
	if (!Array.isArray(data))
		return "for a Blob or a stream, use sumStream()";
	if (data.every(item => typeof item === "number"))
		return "try: Uint8Array.from(data)";
	return "for a list of chunks, call new(), and then update() with each";
}

/** Return a string as it is, and any other data as bytes, without a copy. */
export function checkData(data: unknown): string | Uint8Array {
	if ((data instanceof Uint8Array && data.length > 0) || typeof data === "string")
		return data;
	if (!ArrayBuffer.isView(data) && !isBuffer(data)) {
		throw new TypeError("data must be a string, a typed array, a DataView or an ArrayBuffer, " +
			`not ${describe(data)} (${adviceFor(data)})`);
	}
	try {
		return viewBytes(data);
	} catch (cause) {
		throw new TypeError("the data is gone, because its buffer was transferred or has shrunk", { cause });
	}
}

function extendByBytes(handle: Pointer, bytes: Uint8Array): void {
	const { exports, piece, pieceSize } = library();
	const length = bytes.length;

	// Making a subarray takes longer than hashing a short message.
	if (length <= pieceSize) {
		piece.set(bytes);
		exports.js_extend(handle, length);
		return;
	}
	for (let start = 0; start < length; start += pieceSize) {
		const end = Math.min(start + pieceSize, length);

		piece.set(bytes.subarray(start, end));
		exports.js_extend(handle, end - start);
	}
}

function extendByString(handle: Pointer, text: string): void {
	const { exports, piece, pieceSize } = library();
	const unitsPerPiece = Math.floor(pieceSize / MAX_BYTES_PER_UNIT);

	encoder ??= new TextEncoder();
	for (let start = 0, end; start < text.length; start = end) {
		end = Math.min(start + unitsPerPiece, text.length);
		// The two halves of a surrogate pair must be encoded together.
		if ((text.codePointAt(end - 1) ?? 0) > 0xffff)
			end--;
		exports.js_extend(handle, encoder.encodeInto(text.slice(start, end), piece).written);
	}
}

/**
 * Extend the library's running value by the result of checkData().
 * @internal
 */
export function extend(handle: Pointer, data: string | Uint8Array): void {
	if (typeof data === "string")
		extendByString(handle, data);
	else
		extendByBytes(handle, data);
}
