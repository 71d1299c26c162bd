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
}

export interface Page {
	readonly catalogue: Model[];
	/** Go to a view, with some of its fields changed. */
	open(view: string, changes: Values): void;
}

const TITLES = { calculate: "Calculate", understand: "Understand", code: "Get code" };

/** Buttons that take a model to other views. Each target comes with its fields besides the model. */
export function modelButtons(page: Page, model: string,
	targets: Partial<Record<keyof typeof TITLES, Values>>): HTMLElement {
	const buttons = Object.entries(targets).map(([view, values]) =>
		button({}, TITLES[view as keyof typeof TITLES], () => { page.open(view, { ...values, model }); }));

	return html("div", { class: "actions", role: "group", "aria-label": `Use ${model}` }, ...buttons);
}
