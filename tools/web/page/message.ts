// SPDX-License-Identifier: GPL-2.0
// A message as bytes, and as the fields "form", "message" and "ends" that show those bytes.

export function toHex(bytes: Uint8Array, separator: string): string {
	return Array.from(bytes, byte => byte.toString(16).padStart(2, "0")).join(separator);
}

export function bytesOfText(text: string, ends: string): Uint8Array<ArrayBuffer> {
	return new TextEncoder().encode(ends === "crlf" ? text.replace(/\r?\n/g, "\r\n") : text);
}

export function hexFields(bytes: Uint8Array): Record<string, string> {
	return { form: "hex", message: toHex(bytes, " ") };
}

/** Fields that show `bytes` as text if the box can hold exactly those bytes, and otherwise as hex */
export function textFields(bytes: Uint8Array, boxHasLines: boolean): Record<string, string> {
	const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
	const ends = text.includes("\r\n") ? "crlf" : "lf", message = text.replaceAll("\r\n", "\n");
	const unshowable = boxHasLines ? /[\0\r]/ : /[\0\r\n]/;

	if (unshowable.test(message) || toHex(bytesOfText(message, ends), "") !== toHex(bytes, ""))
		return hexFields(bytes);
	return { form: "text", message, ...message.includes("\n") ? { ends } : {} };
}
