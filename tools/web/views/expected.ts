// SPDX-License-Identifier: GPL-2.0
// An expected value: the ways in which its text can be meant, and how a CRC matches it.
import { toHex } from "../page/message.js";
import { pairs } from "../page/words.js";
import { runJob } from "../page/workers.js";
import type { Model } from "../worker/models.js";

/** One way to take the text */
interface Reading {
	value: bigint;
	/** Only bytes have a first byte. Bare digits, such as c5cd, may be a number or bytes. */
	kind: "number" | "bytes" | "bare";
	/** The number of hex digits, if the text states a width */
	digits?: number;
	/** Names a reading other than plain hex */
	label?: string;
}

/** The plain reading comes first. */
export type Expected = Reading[];

export interface Match {
	words: string;
	/** False if the value had to be read in another way, or has another width */
	isPlain: boolean;
}

/** The hex digits of the integers to which a program extends a sign */
const INTEGER_DIGITS = [4, 8, 16];

function hexReadings(hex: string, kind: Reading["kind"]): Reading[] {
	const value = BigInt(`0x${hex}`), signed = BigInt.asIntN(4 * hex.length, value);
	const statesWidth = kind === "bytes" || /^0./.test(hex);
	const readings: Reading[] = [{ value, kind, ...statesWidth ? { digits: hex.length } : {} }];

	if (kind !== "bytes" && signed < 0 && INTEGER_DIGITS.includes(hex.length))
		readings.push({ value: signed, kind: "number", label: "a sign-extended number" });
	return readings;
}

/** `text` is one number, or bytes in any form that a message may have. */
export async function readExpected(text: string, signal: AbortSignal): Promise<Expected> {
	if (/^-\d+$/.test(text))
		return [{ value: BigInt(text), kind: "number", label: "signed decimal" }];

	const [, prefix, digits] = /^(0x)?([\da-f]+)$/i.exec(text) ?? [];
	const decimal: Reading[] = /^[1-9]\d*$/.test(text) ? [{ value: BigInt(text), kind: "number", label: "decimal" }] : [];

	if (digits !== undefined)
		return [...hexReadings(digits, prefix === undefined ? "bare" : "number"), ...decimal];

	const hex = toHex((await runJob("readHex", [text], { signal })).bytes, "");

	return hexReadings(hex, text.toLowerCase().includes(hex) ? "bare" : "bytes");
}

function plainWords({ kind }: Reading, model: Model, asWritten: boolean, swapped: boolean): string {
	if (asWritten && swapped)
		return "matches";
	if (kind === "bytes")
		return asWritten ? "matches, high byte first" : "matches, low byte first";
	if (asWritten)
		return kind === "bare" ? "matches the value" : "matches";
	return kind === "bare" && model.lowByteFirst ? "matches the bytes as sent" : "matches with its bytes swapped";
}

function matchOfReading(reading: Reading, model: Model, digest: string): Match | undefined {
	const { value, digits, label } = reading;
	const isValue = (hex: string) =>
		value === (value < 0 ? BigInt.asIntN(4 * hex.length, BigInt(`0x${hex}`)) : BigInt(`0x${hex}`));
	const asWritten = isValue(digest), swapped = isValue(pairs(digest).reverse().join(""));

	if (!asWritten && !swapped)
		return undefined;
	if (label !== undefined)
		return { words: `matches as ${label}${asWritten ? "" : ", bytes swapped"}`, isPlain: false };
	if (digits !== undefined && digits !== digest.length && digits !== Math.ceil(model.width / 4))
		return asWritten ? { words: "same number, other width", isPlain: false } : undefined;
	return { words: plainWords(reading, model, asWritten, swapped), isPlain: true };
}

export function matchOf(expected: Expected, model: Model, digest: string | undefined): Match | undefined {
	if (digest === undefined)
		return undefined;
	return expected.map(reading => matchOfReading(reading, model, digest)).find(match => match !== undefined);
}
