// SPDX-License-Identifier: GPL-2.0
// The part of the address after "#", which holds a view and its input. A browser never sends that part.

/** The values of a view's fields, by their names */
export type Values = Record<string, string>;

export const FIRST_VIEW = "calculate";

/** The fields "form" and "message" make one entry, as in hex=0103. */
const MESSAGE_FORMS = ["text", "hex", "bits"];

export function parseAddress(hash: string): { view: string; values: Values } {
	// A plus sign is itself, as in x^4+x+1, and not a space.
	const entries = new URLSearchParams(hash.slice(1).replaceAll("+", "%2B"));
	const values: Values = {};

	for (const [name, value] of entries) {
		if (MESSAGE_FORMS.includes(name))
			Object.assign(values, { form: name, message: value });
		else if (name !== "view")
			values[name] = value;
	}
	return { view: entries.get("view") ?? FIRST_VIEW, values };
}

export function formatAddress(view: string, { form, message, ...others }: Values): string {
	const entries = new URLSearchParams({
		...view === FIRST_VIEW ? {} : { view },
		...form === undefined ? {} : { [form]: message ?? "" },
		...others,
	});

	return "#" + entries.toString().replaceAll("+", "%20").replaceAll("%2F", "/");
}
