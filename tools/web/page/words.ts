// SPDX-License-Identifier: GPL-2.0
// Numbers, bytes and the tools' messages as the page writes them.

const SIZE_UNITS = ["KiB", "MiB", "GiB", "TiB"];

export function grouped(number: number | bigint): string {
	return number.toLocaleString("en");
}

/** "1 frame", or "1,200 frames" */
export function count(number: number | bigint, noun: string): string {
	return `${grouped(number)} ${noun}${Number(number) === 1 ? "" : "s"}`;
}

export function size(bytes: number): string {
	let text = count(bytes, "byte"), scaled = bytes;

	for (const unit of SIZE_UNITS) {
		scaled /= 1024;
		if (scaled >= 1)
			text = `${scaled.toFixed(1)} ${unit}`;
	}
	return text;
}

export function duration(seconds: number): string {
	if (seconds < 100)
		return count(Math.ceil(seconds), "second");
	return count(Math.round(seconds / 60), "minute");
}

/** The bytes of `hex`, as two digits each */
export function pairs(hex: string): string[] {
	return hex.match(/../g) ?? [];
}

/** The start of the complaint about a message that is not hex or bits */
export const IF_TEXT = "If this is text, choose Text. ";

/** Remove the options from a tool's message: the one that it is about, and those that it advises. */
export function withoutOptions(message: string): string {
	return message.replace(/^--hex:(\d+): /, "line $1: ").replace(/^--[a-z-]+: /, "")
		.replace(/, or (crcx-\w+ )?--[^()]*(?=\))/g, "")
		.replace(/ \([^()]*try: [^()]*(--[a-z]|crcx-)[^()]*\)/g, "")
		.replace(/[:;] [^:"]* --[a-z][^:"]*$/, "");
}

/** Make a sentence of a tool's message, without the commands that it names. Its field tells what it is about. */
export function sentence(message: string): string {
	const text = message.replace(/^(read|identify|divide|generate): /, "").replace(/^\.\/capture:(\d+): /, "line $1: ")
		.replace(/^\.\/capture: /, "").replace(/ \((see|to see all|example): crcx-.*\)| \(try: encode\)/g, "");

	// The name of a parameter or a file keeps its case.
	return text.replace(/^([a-z]+ |searched:)/, word => word.charAt(0).toUpperCase() + word.slice(1)).replace(/\.?$/, ".");
}
