// SPDX-License-Identifier: GPL-2.0 OR MIT
// Checks of the integers that a caller passes.

/** Name the type of an argument, for an error message. */
export function describe(argument: unknown): string {
	if (argument === null || argument === undefined)
		return String(argument);
	if (typeof argument !== "object")
		return `a ${typeof argument}`;
	return `an object of type ${Object.prototype.toString.call(argument).slice("[object ".length, -1)}`;
}

function fits(integer: number | bigint, bits: number): boolean {
	if (typeof integer === "bigint")
		return BigInt.asUintN(bits, integer) === integer;
	if (bits < 32)
		return integer === integer >>> 0 && integer >>> bits === 0;
	return integer === integer >>> 0 || (Number.isSafeInteger(integer) && fits(BigInt(integer), bits));
}

function advice(integer: number | bigint, bits: number): string {
	if (typeof integer === "bigint" || !Number.isInteger(integer))
		return "";
	// JavaScript's bitwise operators, and some CRC packages, give signed 32-bit results.
	if (integer < 0 && integer === (integer | 0) && bits === 32)
		return " (for a signed value, try: value >>> 0)";
	if (integer > Number.MAX_SAFE_INTEGER && bits > 53)
		return " (a number above 2**53 - 1 may have lost its low bits; use a BigInt)";
	return "";
}

/** Return the argument called `name` if it is an exact, unsigned integer of up to `bits` bits. */
export function checkInteger(name: string, argument: unknown, bits: number): number | bigint {
	if (typeof argument !== "number" && typeof argument !== "bigint")
		throw new TypeError(`${name} must be a number or a BigInt, not ${describe(argument)}`);
	if (!fits(argument, bits)) {
		throw new RangeError(`${name} must be an integer from 0 to 2**${bits} - 1, not ${argument}` +
			advice(argument, bits));
	}
	return argument;
}

/** Check a count of bytes or bits, which the library takes in 64 bits. */
export function checkLength(name: string, argument: unknown): bigint {
	return BigInt(checkInteger(name, argument, 64));
}
