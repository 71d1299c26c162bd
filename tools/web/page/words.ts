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

/** Make a sentence of a tool's message. The field beside it tells which option or command it is about. */
export function sentence(message: string): string {
	const text = message.replace(/^--hex:(\d+): /, "line $1: ").replace(/^(--hex|--bits|--poly|read|identify|divide): /, "");

	// The name of a parameter or a file keeps its case.
	return text.replace(/^[a-z]+ /, word => word.charAt(0).toUpperCase() + word.slice(1)).replace(/\.?$/, ".");
}
