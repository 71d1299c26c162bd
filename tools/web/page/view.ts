// SPDX-License-Identifier: GPL-2.0
// What the page and its views know of each other.
import type { Model } from "../worker/models.js";
import type { Values } from "./address.js";
import { button, html } from "./dom.js";
import type { Form } from "./form.js";

export interface View {
	readonly form: Form;
	/** What the view shows when the address gives it no input */
	readonly example: Values;
	/** Show the results for the values that were just loaded into the form. */
	restart(keepFiles: boolean): void;
	takeFiles?(files: File[]): void;
	/** The fields that a link must not hold, because a file has taken their place or they are about the file */
	fieldsOfFiles?(): string[];
}

export interface Page {
	readonly catalogue: Model[];
	/** Go to a view, with some of its fields changed. */
	open(view: string, changes: Values): void;
	/** Say `steps`, which the frames of a capture need besides their CRC, in each view while it shows `model`. */
	noteLayout(model: string, steps: string): void;
}

const TITLES = { calculate: "Calculate", understand: "Understand", code: "Get code" };

/**
 * Buttons that take a model to other views. Each target comes with its fields besides the model.
 * `steps` are for Page.noteLayout().
 */
export function modelButtons(page: Page, model: string,
	targets: Partial<Record<keyof typeof TITLES, Values>>, steps?: string): HTMLElement {
	const buttons = Object.entries(targets).map(([view, values]) =>
		button({}, TITLES[view as keyof typeof TITLES], () => {
			if (steps !== undefined)
				page.noteLayout(model, steps);
			page.open(view, { ...values, model });
		}));

	return html("div", { class: "actions", role: "group", "aria-label": `Use ${model}` }, ...buttons);
}
