// SPDX-License-Identifier: GPL-2.0 OR MIT
// The library's open handles.
//
// JavaScript has no destructors, and finalizers do not run while a loop keeps the thread busy. So no
// CRC object owns a handle. A bounded cache owns them all, and an object whose handle has been closed
// opens it again by name.
import { library, type Pointer } from "./wasm.js";

/** Twice the catalogue fits. A handle takes up to 27 KB. */
const MAX_HANDLES = 256;
/** A whole line of the catalogue, at 128 bits, is under 400 characters. */
const MAX_TEXT_LENGTH = 4096;
/** The size of struct crcx_why */
const WHY_SIZE = 320;

/** The offsets in struct crcx_parameters, which later releases keep */
const OFFSETS = {
	name: 0, aliases: 4, poly: 8, init: 24, xorout: 40, check: 56,
	width: 72, refin: 76, refout: 80, flush: 84, byteswap: 88,
};

function readParameters(handle: Pointer) {
	const lib = library();
	const start = lib.exports.crcx_parameters(handle);
	const word = (member: keyof typeof OFFSETS) => lib.readWord(start + OFFSETS[member]);
	const value = (member: keyof typeof OFFSETS) => lib.readValue(start + OFFSETS[member], word("width"));
	const aliases = lib.readString(word("aliases"));

	return {
		name: lib.readString(word("name")),
		aliases: Object.freeze(aliases === "" ? [] : aliases.split(",")),
		width: word("width"),
		poly: value("poly"),
		init: value("init"),
		refin: word("refin") !== 0,
		refout: word("refout") !== 0,
		xorout: value("xorout"),
		check: value("check"),
		flush: word("flush"),
		byteswap: word("byteswap") !== 0,
		implementation: lib.readString(lib.exports.crcx_implementation(handle)),
	};
}

export interface OpenModel {
	/** 0 once the cache has closed the handle */
	handle: Pointer;
	readonly parameters: ReturnType<typeof readParameters>;
	/** The other CRCs that go by the name under which this model was opened */
	readonly otherMeanings: string | undefined;
	/** Advice, if the polynomial looks like a known one in another notation */
	readonly otherForm: string | undefined;
}

/** By the text that opened them, oldest first */
const cache = new Map<string, OpenModel>();

function closeOldest(): void {
	for (const [text, model] of cache) {
		library().exports.crcx_close(model.handle);
		model.handle = 0;
		cache.delete(text);
		return;
	}
}

function openUncached(text: string): OpenModel {
	if (text.includes("\0"))
		throw new RangeError("the name or model of a CRC cannot contain a NUL character");
	if (text.length > MAX_TEXT_LENGTH)
		throw new RangeError(`the name or model of a CRC has at most ${MAX_TEXT_LENGTH} characters`);

	const lib = library();
	const { written } = new TextEncoder().encodeInto(text + "\0", lib.piece);
	const why = lib.pieceAddress + written;
	const handle = lib.exports.crcx_open_why(lib.pieceAddress, why, WHY_SIZE);

	lib.renewViews();
	if (handle === 0)
		throw new RangeError(lib.readString(why));
	const others = lib.exports.crcx_other_meanings(lib.pieceAddress);
	// A check value proves that the polynomial is meant as it stands.
	const form = /poly/i.test(text) && !/check/i.test(text) ? lib.exports.js_other_form(handle) : 0;

	return {
		handle,
		parameters: readParameters(handle),
		otherMeanings: others === 0 ? undefined : lib.readString(others),
		otherForm: form === 0 ? undefined : lib.readString(form),
	};
}

/** Opening a model overwrites the piece, and may close the handle of any other model. */
export function open(text: string): OpenModel {
	let model = cache.get(text);

	if (model === undefined) {
		model = openUncached(text);
		if (cache.size === MAX_HANDLES)
			closeOldest();
		cache.set(text, model);
	}
	return model;
}
