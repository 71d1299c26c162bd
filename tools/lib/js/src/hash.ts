// SPDX-License-Identifier: GPL-2.0 OR MIT
// The class Hash.
import type { Data } from "./data.js";

/** What a running CRC needs of the class CRC */
interface Algorithm<Value> {
	readonly name: string;
	readonly width: number;
	sum(data: Data, value: Value): Value;
}

/** The methods of Node's own hashes take an encoding. To ignore one would give a wrong result. */
function refuseEncoding(encoding: unknown, advice: string): void {
	if (typeof encoding === "string")
		throw new TypeError(`a Hash takes no encoding, such as "${encoding}" (try: ${advice})`);
}

/** A running CRC. `CRC.new()` makes one. Reading the result does not end it. */
export class Hash<Value extends number | bigint = number | bigint> {
	readonly #crc: Algorithm<Value>;
	#value: Value;

	constructor(crc: Algorithm<Value>, value: Value) {
		this.#crc = crc;
		this.#value = value;
	}

	/** The CRC so far */
	get value(): Value {
		return this.#value;
	}

	get name(): string {
		return this.#crc.name;
	}

	/** The length of `digest()` */
	get digestSize(): number {
		return Math.ceil(this.#crc.width / 8);
	}

	/** Add data, and return this object. */
	update(data: Data, encoding?: undefined): this {
		refuseEncoding(encoding, 'update(Buffer.from(text, "hex"))');
		this.#value = this.#crc.sum(data, this.#value);
		return this;
	}

	/** The CRC so far, big-endian, in whole bytes */
	digest(encoding?: undefined): Uint8Array {
		refuseEncoding(encoding, 'hexdigest(), or Buffer.from(hash.digest()).toString("base64")');
		return Uint8Array.from(this.hexdigest().match(/../g) ?? [], pair => parseInt(pair, 16));
	}

	/** The digest in hex */
	hexdigest(): string {
		return this.#value.toString(16).padStart(2 * this.digestSize, "0");
	}

	/** Another object in the same state */
	copy(): Hash<Value> {
		return new Hash(this.#crc, this.#value);
	}
}
