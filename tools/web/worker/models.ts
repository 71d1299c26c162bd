// SPDX-License-Identifier: GPL-2.0
// Describes CRCs for the page. The library knows their parameters, and crcx-frame how they are sent.
import { catalogue, CRC } from "libcrcx";
import { divide } from "./commands.js";
import type { Division } from "./records.js";

export interface Model {
	/** The catalogue's name, or else the parameters. It opens the same CRC again. */
	name: string;
	inCatalogue: boolean;
	aliases: readonly string[];
	width: number;
	/** In hex, with 0x */
	poly: string;
	init: string;
	xorout: string;
	check: string;
	refin: boolean;
	refout: boolean;
	flush: number;
	byteswap: boolean;
	lowByteFirst: boolean;
	/** The arguments that give crcx-frame this model */
	option: string[];
	/** Set if the name or polynomial that was given is often meant otherwise */
	warning: string | undefined;
}

export interface NameAdvice {
	/** Why the library does not take the name */
	refusal?: string;
	/** The other meanings of the name, or of the longest start of it that the library takes */
	warning?: string | undefined;
}

/** A polynomial as a textbook writes it: 10011 or x^4+x+1 */
const TEXTBOOK_FORM = /^[01 ]+$|\^/;
const LONGEST_NAME = 64;

const names = catalogue();
const byteOrders = new Map<string, Division["byte_order"]>();

/** The division of no data is the cheapest command that tells something of a model. */
function divideNothing(option: string[]): Division {
	return divide(["--string=", ...option]);
}

/** The order follows from a model's flags and not from its numbers, so a few runs serve the whole catalogue. */
function byteOrderOf(crc: CRC, option: string[]): Division["byte_order"] {
	const flags = [crc.refin, crc.refout, crc.byteswap].join();
	const order = byteOrders.get(flags) ?? divideNothing(option).byte_order;

	byteOrders.set(flags, order);
	return order;
}

/** `text` is a name, parameters or a polynomial. */
export function describe(text: string): Model {
	const plainDivision = TEXTBOOK_FORM.test(text) ? divideNothing(["--poly", text]).model : undefined;
	const crc = new CRC(plainDivision ?? text);
	const { name, aliases, width, refin, refout, flush, byteswap, warning } = crc;
	const inCatalogue = names.includes(name);
	const option = inCatalogue ? ["-a", name] : ["--model", name.replaceAll(" ", ",")];
	const hex = (value: number | bigint) => "0x" + value.toString(16).padStart(Math.ceil(width / 4), "0");

	return {
		name, inCatalogue, aliases, width, refin, refout, flush, byteswap, option, warning,
		poly: hex(crc.poly), init: hex(crc.init), xorout: hex(crc.xorout), check: hex(crc.check),
		lowByteFirst: byteOrderOf(crc, option) === "little",
	};
}

/** Other calculators add a word to an ambiguous name, as in CRC16_CCITT_ZERO. */
export function adviseOnName(name: string): NameAdvice {
	const starts = [...name.slice(0, LONGEST_NAME).matchAll(/[^a-z\d]+/gi)].map(gap => name.slice(0, gap.index));
	const advice: NameAdvice = {};

	// A start that is only a width, such as CRC-16, says too little.
	for (const text of [name, ...starts.reverse().filter(start => !/^crc.?\d+$/i.test(start))]) {
		try {
			return { ...advice, warning: new CRC(text).warning };
		} catch (error) {
			advice.refusal ??= (error as Error).message;
		}
	}
	return advice;
}

export function describeCatalogue(): Model[] {
	return names.map(describe);
}
