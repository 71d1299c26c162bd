// SPDX-License-Identifier: GPL-2.0 OR MIT
// The one instance of the WebAssembly module, and access to its memory.
import code from "libcrcx.wasm";

/** An address in the module's memory, where 0 is NULL */
export type Pointer = number;

/** libcrcx.h, ambiguous.h and glue.h describe these functions. */
interface Exports {
	memory: WebAssembly.Memory;
	_initialize(): void;
	crcx_open_why(text: Pointer, why: Pointer, size: number): Pointer;
	crcx_close(handle: Pointer): void;
	crcx_parameters(handle: Pointer): Pointer;
	crcx_implementation(handle: Pointer): Pointer;
	crcx_catalogue_name(index: number): Pointer;
	crcx_other_meanings(name: Pointer): Pointer;
	js_values(): Pointer;
	js_piece(): Pointer;
	js_piece_size(): number;
	js_other_form(handle: Pointer): Pointer;
	js_start(handle: Pointer): void;
	js_extend(handle: Pointer, length: number): void;
	js_extend_bits(handle: Pointer, bits: number): void;
	js_extend_zeros(handle: Pointer, length: bigint): void;
	js_concat(handle: Pointer, secondLength: bigint): void;
}

/** The size of struct crcx_wide */
const VALUE_SIZE = 16;
/** A value of up to this many bits is a number, and a wider value is a BigInt. */
export const NUMBER_WIDTH = 32;
const LITTLE_ENDIAN = true;

export class Library {
	readonly exports: Exports;
	readonly runningValue: Pointer;
	readonly secondValue: Pointer;
	readonly pieceAddress: Pointer;
	readonly pieceSize: number;
	/** Where data is copied to be hashed */
	piece!: Uint8Array;
	#memory!: DataView;

	constructor() {
		const instance = new WebAssembly.Instance(new WebAssembly.Module(code));

		this.exports = instance.exports as unknown as Exports;
		this.exports._initialize();
		this.runningValue = this.exports.js_values();
		this.secondValue = this.runningValue + VALUE_SIZE;
		this.pieceAddress = this.exports.js_piece();
		this.pieceSize = this.exports.js_piece_size();
		this.renewViews();
	}

	/** Call this after a function that allocates. Memory that grows detaches its old views. */
	renewViews(): void {
		const buffer = this.exports.memory.buffer;

		this.piece = new Uint8Array(buffer, this.pieceAddress, this.pieceSize);
		this.#memory = new DataView(buffer);
	}

	/** Read an unsigned int or a pointer. */
	readWord(address: Pointer): number {
		return this.#memory.getUint32(address, LITTLE_ENDIAN);
	}

	readString(address: Pointer): string {
		const bytes = new Uint8Array(this.#memory.buffer, address);

		return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
	}

	readValue(address: Pointer, width: number): number | bigint {
		if (width <= NUMBER_WIDTH)
			return this.readWord(address);
		const low = this.#memory.getBigUint64(address, LITTLE_ENDIAN);

		if (width <= 64)
			return low;
		return this.#memory.getBigUint64(address + 8, LITTLE_ENDIAN) << 64n | low;
	}

	/** The bits above the width keep what they held, and the library ignores them. */
	writeValue(address: Pointer, width: number, value: number | bigint): void {
		if (width <= NUMBER_WIDTH) {
			this.#memory.setUint32(address, Number(value), LITTLE_ENDIAN);
			return;
		}
		this.#memory.setBigUint64(address, BigInt(value), LITTLE_ENDIAN);
		if (width > 64)
			this.#memory.setBigUint64(address + 8, BigInt(value) >> 64n, LITTLE_ENDIAN);
	}
}

let instance: Library | undefined;

/** The module is compiled at its first use, so importing the package cannot fail. */
export function library(): Library {
	return instance ??= new Library();
}
