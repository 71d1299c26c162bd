// SPDX-License-Identifier: GPL-2.0 OR MIT
// A model's parameters as an object, and their way into the notation that the library parses.
import { checkInteger, describe } from "./arguments.js";

/** The parameters of a CRC. Give `width`, and one of `poly`, `reversed` and `koopman`. */
export interface Model {
	/** 1 to 128 bits */
	width: number;
	/** The polynomial, without its top term */
	poly?: number | bigint | undefined;
	/** The polynomial with its bits reversed, such as 0xedb88320 */
	reversed?: number | bigint | undefined;
	/** The polynomial with its top term, and without the term 1 */
	koopman?: number | bigint | undefined;
	/** The register before the message. The default is 0. */
	init?: number | bigint | undefined;
	/** In place of `init`: a preset that is shifted in ahead of the message */
	nondirect?: number | bigint | undefined;
	/** Is the lowest bit of each byte taken first? The default is false. */
	refin?: boolean | undefined;
	/** Are the bits of the result reversed? The default is `refin`. */
	refout?: boolean | undefined;
	/** What is XORed onto the result. The default is 0. */
	xorout?: number | bigint | undefined;
	/** The CRC of "123456789". The model is refused if it gives another. */
	check?: number | bigint | undefined;
	/** Accepted, so that a whole line of the catalogue can be copied */
	residue?: number | bigint | undefined;
	/** Ignored, for the same reason */
	name?: string | undefined;
}

/** A polynomial of 128 bits may be given with its top term. */
const PARAMETER_BITS = 129;
const FLAGS = ["refin", "refout"];
const FIELDS = ["width", "poly", "reversed", "koopman", "init", "nondirect", ...FLAGS, "xorout", "check", "residue", "name"];

/** As in the library, a key may have any case. */
function field(key: string, value: unknown): string {
	const name = key.toLowerCase();

	if (!FIELDS.includes(name))
		throw new RangeError(`${key}: no such field (there are: ${FIELDS.join(" ")})`);
	if (name === "name")
		return "";
	if (FLAGS.includes(name)) {
		if (typeof value !== "boolean")
			throw new TypeError(`${key} must be true or false, not ${describe(value)}`);
		return `${key}=${String(value)}`;
	}
	if ((typeof value === "number" || typeof value === "bigint") && value < 0)
		throw new RangeError(`${key} must be 0 or more, not ${value} (write its bits in hex, as in 0xffff)`);

	const integer = checkInteger(key, value, PARAMETER_BITS);

	return name === "width" ? `width=${integer}` : `${key}=0x${integer.toString(16)}`;
}

/** Turn the argument of `new CRC()` into the text that crcx_open() takes. */
export function modelText(nameOrModel: unknown): string {
	if (typeof nameOrModel === "string")
		return nameOrModel;
	if (typeof nameOrModel !== "object" || nameOrModel === null) {
		throw new TypeError('a CRC needs a name such as "crc32c", or parameters such as ' +
			`{ width: 16, poly: 0x1021 }, not ${describe(nameOrModel)}`);
	}
	// A field may be inherited, or be a getter of the object's class.
	const keys = new Set([...Object.keys(nameOrModel), ...FIELDS]);
	const given = [...keys].map(key => [key, Reflect.get(nameOrModel, key) as unknown] as const)
		.filter(([, value]) => value !== undefined);

	// The comma makes the library read even an empty model as parameters, and not as a name.
	return "," + given.map(([key, value]) => field(key, value)).join(",");
}
