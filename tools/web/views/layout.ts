// SPDX-License-Identifier: GPL-2.0
// What a layout asks for besides the CRC of the covered bytes. The other views know only the CRC.
import type { Answer } from "../worker/records.js";

const SHARED_FIELD = "The CRC shares its field with constant bits.";

/** By the option of crcx-frame, given the option's value */
const STEPS: Record<string, (value: string) => string> = {
	"--stuffing": name => `Flags and stuffing (${name}) are removed before the CRC is computed.`,
	"--ascii": () => "The frame is text: the CRC is computed over its characters, and sent as hex digits.",
	"--block": () => "Each block of a frame has a CRC of its own.",
	"--prefix": hex => `The CRC takes 0x${hex}, which is not sent, before the data.`,
	"--suffix": hex => `The CRC takes 0x${hex}, which is not sent, after the data.`,
	"--word": size => `The data is little-endian words, so each ${size} bytes are reversed before the CRC takes them.`,
	"--field-as": hex => `The CRC also takes its own field, filled with 0x${hex}.`,
	"--shift": () => SHARED_FIELD,
	"--spare": () => SHARED_FIELD,
};

/** Sentences on all that the frames need and the CRC alone does not do, or "" */
export function extraSteps({ args, swapped }: Answer): string {
	const steps = new Set(args.flatMap(arg => {
		const [option = "", value = ""] = arg.split("=");

		return STEPS[option]?.(value) ?? [];
	}));

	if (swapped) {
		steps.add(`The CRC is sent ${args.includes("--byte-order=little") ? "low" : "high"} byte first, ` +
			"which is the reverse of its usual order.");
	}
	return [...steps].join(" ");
}

/** Do the bytes of the field hold the CRC's value and nothing else? */
export function hasPlainField({ args }: Answer): boolean {
	return !args.some(arg => /^--(ascii|shift|spare)/.test(arg));
}
