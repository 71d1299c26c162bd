// SPDX-License-Identifier: GPL-2.0
// One row of the table of CRCs.
import type { Values } from "../page/address.js";
import { copy } from "../page/clipboard.js";
import { button, html } from "../page/dom.js";
import { extrasOf, parametersOf, titleOf } from "../page/model-field.js";
import type { Page } from "../page/view.js";
import { pairs } from "../page/words.js";
import type { Model } from "../worker/models.js";
import type { Match } from "./expected.js";

function formatValue(digest: string, width: number, base: string): string {
	const value = BigInt(`0x${digest}`);

	if (base === "decimal")
		return value.toString();
	if (base === "binary")
		return value.toString(2).padStart(width, "0");
	return "0x" + value.toString(16).padStart(Math.ceil(width / 4), "0");
}

function copyingButton(): HTMLButtonElement {
	const made = button({ class: "copyable", title: "Copy" }, "", () => void copy(made.textContent));

	return made;
}

function parameterCell(name: string, text: string): HTMLElement {
	return html("td", { class: "parameter", "data-label": name }, text);
}

export class Row {
	readonly model: Model;
	readonly element: HTMLElement;
	readonly #value = copyingButton();
	readonly #sent = copyingButton();
	readonly #match = html("span", { class: "badge" });

	/** `message` gives the fields that take the message to Understand. */
	constructor(model: Model, page: Page, message: () => Values) {
		const title = titleOf(model);
		const aliases = [...model.aliases, extrasOf(model)].filter(words => words !== "").join(", ");
		const action = (label: string, spokenLabel: string, act: () => void) =>
			button({ class: "link", "aria-label": `${spokenLabel} ${title}` }, label, act);

		this.model = model;
		this.element = html("tr", { "data-name": model.name },
			html("th", { scope: "row" }, html("span", { class: "name" }, title), " ", this.#match,
				html("span", { class: "aliases", title: aliases }, aliases)),
			html("td", { class: "value" }, this.#value),
			html("td", { class: "sent" }, this.#sent),
			parameterCell("poly", model.poly),
			parameterCell("init", model.init),
			parameterCell("refin", model.refin ? "yes" : "no"),
			parameterCell("refout", model.refout ? "yes" : "no"),
			parameterCell("xorout", model.xorout),
			html("td", { class: "row-actions" },
				action("Copy", "Copy the row of", () => void copy(this.#asText(), `the row of ${title}`)),
				action("Understand", "Understand", () => {
					page.open("understand", { ...message(), model: model.name, other: "" });
				}),
				action("Code", "Code for", () => { page.open("code", { model: model.name }); })));
	}

	/** Without a digest, the row shows only its parameters. */
	show(digest: string | undefined, base: string, match: Match | undefined): void {
		const bytes = pairs(digest ?? "");

		this.#value.textContent = digest === undefined ? "" : formatValue(digest, this.model.width, base);
		this.#sent.textContent = (this.model.lowByteFirst ? bytes.reverse() : bytes).join(" ");
		this.#value.disabled = this.#sent.disabled = digest === undefined;
		this.#match.textContent = match?.words ?? "";
		this.#match.className = match?.isPlain === true ? "badge good" : "badge doubt";
		this.element.classList.toggle("matching", match?.isPlain === true);
	}

	/** With tabs between the columns, for a spreadsheet */
	#asText(): string {
		const columns = [titleOf(this.model), this.#value.textContent, this.#sent.textContent, parametersOf(this.model)];

		return [...columns, extrasOf(this.model)].join("\t").trimEnd();
	}
}
