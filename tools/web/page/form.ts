// SPDX-License-Identifier: GPL-2.0
// The fields of a view: their values, and the message beside each.
//
// The values are kept here and not read from the controls, because a control changes the line ends
// of what a link gives it.
import type { Values } from "./address.js";
import { find, html } from "./dom.js";
import { sentence, withoutOptions } from "./words.js";

type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** The value of a box that is ticked */
const TICKED = "on";

function isOfType(control: Control, type: string): control is HTMLInputElement {
	return control.type === type;
}

export class Form {
	readonly element: HTMLFormElement;
	readonly #defaults: Values;
	readonly #values = new Map<string, string>();
	readonly #messages = new Map<string, HTMLElement>();

	/** `defaults` has an entry for every field. `onEdit` is called when the user has changed a field. */
	constructor(root: HTMLElement, defaults: Values, onEdit: (name: string) => void) {
		this.element = find(root, "form", HTMLFormElement);
		this.#defaults = defaults;
		for (const name of Object.keys(defaults)) {
			for (const control of this.#controls(name)) {
				control.addEventListener("input", () => {
					const isClear = isOfType(control, "checkbox") && !control.checked;

					this.#values.set(name, isClear ? "" : control.value);
					onEdit(name);
				});
				// Only a control with a field and a label of its own has an id.
				if (control.id !== "")
					this.#addMessage(control);
			}
		}
		this.element.addEventListener("submit", event => { event.preventDefault(); });
	}

	has(name: string): boolean {
		return Object.hasOwn(this.#defaults, name);
	}

	get(name: string): string {
		return this.#values.get(name) ?? "";
	}

	set(name: string, value: string): void {
		this.#values.set(name, value);
		for (const control of this.#controls(name)) {
			if (isOfType(control, "radio") || isOfType(control, "checkbox"))
				control.checked = control.value === value;
			else
				control.value = value;
		}
	}

	/** Change a field as if the user had. */
	edit(name: string, value: string): void {
		this.set(name, value);
		this.#controls(name)[0]?.dispatchEvent(new Event("input", { bubbles: true }));
	}

	/** Set every field. One that `values` lacks, or gives a choice that it does not offer, gets its default. */
	load(values: Values): void {
		for (const [name, fallback] of Object.entries(this.#defaults)) {
			const value = values[name];

			this.set(name, value !== undefined && this.#offers(name, value) ? value : fallback);
		}
	}

	/** What load() needs to restore the fields. The message and the model are named even if they are the default. */
	values(): Values {
		const isNeeded = ([name, value]: [string, string]) => value !== this.#defaults[name] ||
			["form", "message"].includes(name) || (name === "model" && value !== "");

		return Object.fromEntries([...this.#values].filter(isNeeded));
	}

	/** Put a remark beside a field, or with "" remove any remark or error. */
	remark(name: string, text: string): void {
		this.#say(name, text, "remark");
	}

	warn(name: string, text: string): void {
		this.#say(name, text, "warning");
	}

	/** A tool's advice to give an option is kept only where a field takes options. */
	complain(name: string, message: string, advice = ""): void {
		this.#say(name, advice + sentence(this.has("options") ? message : withoutOptions(message)), "error");
	}

	#controls(name: string): Control[] {
		return [...this.element.querySelectorAll<Control>(`[name="${name}"]`)];
	}

	#offers(name: string, value: string): boolean {
		return this.#controls(name).some(control => {
			if (control instanceof HTMLSelectElement)
				return [...control.options].some(option => option.value === value);
			if (isOfType(control, "checkbox"))
				return value === TICKED || value === "";
			return control.type !== "radio" || control.value === value;
		});
	}

	#addMessage(control: Control): void {
		const id = `${control.id}-remark`;
		const message = html("p", { id, class: "message", "aria-live": "polite" });

		control.closest(".field")?.append(message);
		control.setAttribute("aria-describedby", id);
		this.#messages.set(control.name, message);
	}

	#say(name: string, text: string, kind: "remark" | "warning" | "error"): void {
		const message = this.#messages.get(name);

		// A live region speaks again whenever its text is set.
		if (message !== undefined && message.textContent !== text)
			message.textContent = text;
		message?.classList.toggle("error", kind === "error");
		message?.classList.toggle("warning", kind === "warning");
		for (const control of this.#controls(name))
			control.ariaInvalid = String(kind === "error");
	}
}
