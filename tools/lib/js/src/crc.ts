// SPDX-License-Identifier: GPL-2.0 OR MIT
// The class CRC.
import { checkInteger, checkLength } from "./arguments.js";
import { checkData, extend, type Data } from "./data.js";
import { open, type OpenModel } from "./handles.js";
import { Hash } from "./hash.js";
import { modelText, type Model } from "./model.js";
import { forEachChunk, type SignalLike, type Source } from "./streams.js";
import { warnOnce } from "./warn.js";
import { library, type Pointer } from "./wasm.js";

export interface StreamOptions {
	/** The CRC of what came before the stream */
	value?: number | bigint | undefined;
	/** An abort cancels the source, and rejects the promise with the signal's reason. */
	signal?: SignalLike | undefined;
}

const STREAM_OPTIONS = ["value", "signal"];

/**
 * Any CRC of 1 to 128 bits. The object never changes, and needs no closing.
 *
 * A value is a finished CRC: a number up to 32 bits, and a BigInt above. If you know the width, you can
 * tell the compiler which, as in `new CRC<bigint>("crc64nvme")`.
 */
export class CRC<Value extends number | bigint = number | bigint> {
	/** The catalogue's name, or else the parameters as text. `new CRC(name)` gives the same CRC. */
	declare readonly name: string;
	declare readonly aliases: readonly string[];
	declare readonly width: number;
	declare readonly poly: Value;
	declare readonly init: Value;
	declare readonly refin: boolean;
	declare readonly refout: boolean;
	declare readonly xorout: Value;
	/** The CRC of "123456789" */
	declare readonly check: Value;
	/** The number of zero bits that follow every message */
	declare readonly flush: number;
	/** Are the bytes of the value reversed? */
	declare readonly byteswap: boolean;
	/** The name of the code that runs */
	declare readonly implementation: string;
	/** The text of the warning, if the name or polynomial that opened this CRC is often meant otherwise */
	declare readonly warning?: string;

	#model: OpenModel;

	/**
	 * Open a CRC by a name such as `"crc32c"`, by a line such as `"width=16 poly=0x1021"`, or by
	 * parameters. An unknown name or a bad model throws a `RangeError` that says why.
	 */
	constructor(nameOrModel: string | Model) {
		const text = modelText(nameOrModel);

		this.#model = open(text);
		Object.assign(this, this.#model.parameters);

		const { otherMeanings, otherForm } = this.#model;

		if (otherMeanings !== undefined) {
			this.warning = `${text} is ${this.name} in the catalogue; the name is also used for ${otherMeanings}`;
			warnOnce(otherMeanings, this.warning);
		} else if (otherForm !== undefined) {
			this.warning = otherForm;
			warnOnce(otherForm, this.warning);
		}
		Object.freeze(this);
	}

	/** The CRC of `data`. With `value`, the CRC of a message whose CRC before `data` was `value`. */
	sum(data: Data, value?: number | bigint): Value {
		const checked = checkData(data);

		extend(this.#start(value), checked);
		return this.#result();
	}

	/** Like `sum()`, for a Blob, a web or Node stream, or an async iterable, in constant memory */
	async sumStream(source: Source, options: StreamOptions = {}): Promise<Value> {
		// A value or a signal that is passed by itself, or under another name, must not be ignored.
		if (typeof options !== "object" || "aborted" in options ||
			Object.keys(options).some(key => !STREAM_OPTIONS.includes(key)))
			throw new TypeError("sumStream() takes its options in an object, such as { value } or { signal }");

		const hash = this.new("", options.value);

		await forEachChunk(source, chunk => hash.update(chunk as Data), options.signal);
		return hash.value;
	}

	/**
	 * Like `sum()`, for the first `bits` bits of `data`. A last, partial byte gives its low bits if the
	 * model has `refin`, and otherwise its high bits.
	 */
	extendBits(data: Data, bits: number | bigint, value?: number | bigint): Value {
		const checked = checkData(data);
		const bytes = typeof checked === "string" ? new TextEncoder().encode(checked) : checked;
		const count = Number(checkLength("bits", bits));
		const wholeBytes = Math.floor(count / 8);

		if (count > 8 * bytes.length)
			throw new RangeError(`bits is ${bits}, but the data has only ${8 * bytes.length}`);

		const handle = this.#start(value);

		extend(handle, bytes.subarray(0, wholeBytes));
		library().piece.set(bytes.subarray(wholeBytes, wholeBytes + 1));
		library().exports.js_extend_bits(handle, count % 8);
		return this.#result();
	}

	/** Like `sum()`, for `length` zero bytes. The time grows only with the logarithm of `length`. */
	extendZeros(length: number | bigint, value?: number | bigint): Value {
		library().exports.js_extend_zeros(this.#start(value), checkLength("length", length));
		return this.#result();
	}

	/** The CRC of two messages joined, from the CRC of each and the length of the second in bytes */
	combine(a: number | bigint, b: number | bigint, bLength: number | bigint): Value {
		const lib = library();
		const handle = this.#start(checkInteger("a", a, this.width));

		lib.writeValue(lib.secondValue, this.width, checkInteger("b", b, this.width));
		lib.exports.js_concat(handle, checkLength("bLength", bLength));
		return this.#result();
	}

	/** A running CRC that begins as `sum(data, value)` */
	new(data: Data = "", value?: number | bigint): Hash<Value> {
		return new Hash<Value>(this, this.sum(data, value));
	}

	/** Do the two have the same parameters? Each set of parameters has exactly one name. */
	equals(other: CRC): boolean {
		return this.name === other.name;
	}

	toString(): string {
		return this.name;
	}

	toJSON(): string {
		return this.name;
	}

	/** Set the library's running value, and return a handle that lasts until a model is opened. */
	#start(value: unknown): Pointer {
		const lib = library();

		if (this.#model.handle === 0)
			this.#model = open(this.#model.parameters.name);
		if (value === undefined)
			lib.exports.js_start(this.#model.handle);
		else
			lib.writeValue(lib.runningValue, this.width, checkInteger("value", value, this.width));
		return this.#model.handle;
	}

	#result(): Value {
		const lib = library();

		return lib.readValue(lib.runningValue, this.width) as Value;
	}
}
