// SPDX-License-Identifier: GPL-2.0
// The field "filter" and its buttons, with what the library says of a name that is unknown or ambiguous.
import { find, part } from "../page/dom.js";
import type { Form } from "../page/form.js";
import { Latest } from "../page/latest.js";
import { sentence } from "../page/words.js";
import { runJob } from "../page/workers.js";
import type { Model, NameAdvice } from "../worker/models.js";
import { applyFilter } from "./filter.js";

export class FilterField {
	models: Model[] = [];
	readonly #form: Form;
	readonly #catalogue: Model[];
	readonly #onChange: () => void;
	readonly #asking: Latest;
	readonly #widthButtons: HTMLButtonElement[];

	constructor(form: Form, catalogue: Model[], onChange: () => void) {
		this.#form = form;
		this.#catalogue = catalogue;
		this.#onChange = onChange;
		this.#asking = new Latest(find(form.element, "[name=filter]", HTMLElement));
		this.#widthButtons = [...part(form.element, "widths").querySelectorAll("button")];
		for (const button of this.#widthButtons)
			button.addEventListener("click", () => { form.edit("filter", button.value); });
	}

	/** Read the field again. */
	update(): void {
		const text = this.#form.get("filter").trim();

		for (const button of this.#widthButtons)
			button.ariaPressed = String(button.value === text);
		this.#asking.cancel();
		this.models = applyFilter(this.#catalogue, text);
		this.#form.remark("filter", this.#share());
		this.#onChange();
		if (text === "")
			return;
		this.#asking.start(signal => runJob("adviseOnName", [text], { signal }), advice => { this.#take(advice); },
			message => { this.#form.complain("filter", message); });
	}

	#share(): string {
		const all = this.#catalogue.length;

		return this.models.length < all ? `${this.models.length} of ${all} CRCs` : `${all} CRCs`;
	}

	/** The rows gain every CRC that an ambiguous name may mean. */
	#take({ refusal, warning }: NameAdvice): void {
		// A filter need not be a name.
		if (refusal !== undefined && this.models.length > 0)
			return;
		if (warning === undefined) {
			if (refusal !== undefined)
				this.#form.complain("filter", refusal);
			return;
		}

		const words = warning.split(/[\s,;]+/);

		this.models = [...new Set([...this.models, ...this.#catalogue.filter(model => words.includes(model.name))])];
		this.#form.warn("filter", `${this.#share()}. ${refusal === undefined ? "" : `${sentence(refusal)} `}${warning}.`);
		this.#onChange();
	}
}
