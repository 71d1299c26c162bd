// SPDX-License-Identifier: GPL-2.0
// The part of the address after "#", which holds a view and its input. A browser never sends that part.
import { textFields } from "./message.js";

/** The values of a view's fields, by their names */
export type Values = Record<string, string>;

export const FIRST_VIEW = "calculate";

/** The fields "form" and "message" make one entry, as in hex=0103. */
const MESSAGE_FORMS = ["text", "hex", "bits"];
const SHOWN_AS_HEX = "The text of this link has bytes that the box cannot show as text, so they are shown as hex.";

/** URLSearchParams would replace bytes that are not UTF-8. */
function percentDecode(encoded: string): Uint8Array {
	return Uint8Array.from(encoded.split(/(%[\da-f]{2})/i).flatMap((piece, index) =>
		index % 2 === 1 ? [parseInt(piece.slice(1), 16)] : [...new TextEncoder().encode(piece)]));
}

/** `notice` tells the user if the input is not shown in the form that the address gives. */
export function parseAddress(hash: string): { view: string; values: Values; notice: string } {
	// A plus sign is itself, as in x^4+x+1, and not a space.
	const entries = new URLSearchParams(hash.slice(1).replaceAll("+", "%2B"));
	const view = entries.get("view") ?? FIRST_VIEW, values: Values = {};

	for (const [name, value] of entries) {
		if (MESSAGE_FORMS.includes(name))
			Object.assign(values, { form: name, message: value });
		else if (name !== "view")
			values[name] = value;
	}
	if (values.form !== "text")
		return { view, values, notice: "" };

	const text = [...hash.matchAll(/[#&]text=([^&]*)/g)].at(-1)?.[1] ?? "";
	const bytes = percentDecode(values.ends === "crlf" ? text.replace(/(%0D)?%0A/gi, "%0D%0A") : text);
	const fields = textFields(bytes, view !== "understand");

	return { view, values: { ...values, ...fields }, notice: fields.form === "text" ? "" : SHOWN_AS_HEX };
}

export function formatAddress(view: string, { form, message, ...others }: Values): string {
	const entries = new URLSearchParams({
		...view === FIRST_VIEW && form !== undefined ? {} : { view },
		...form === undefined ? {} : { [form]: message ?? "" },
		...others,
	});

	return "#" + entries.toString().replaceAll("+", "%20").replaceAll("%2F", "/");
}
