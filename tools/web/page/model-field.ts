// SPDX-License-Identifier: GPL-2.0
// A field that takes a CRC by its name, its parameters or its polynomial.
import type { Model } from "../worker/models.js";
import { find } from "./dom.js";
import type { Form } from "./form.js";
import { Latest } from "./latest.js";
import { runJob } from "./workers.js";

/** In the notation of the catalogue */
export function parametersOf(model: Model): string {
	return `width=${model.width} poly=${model.poly} init=${model.init} refin=${String(model.refin)} ` +
		`refout=${String(model.refout)} xorout=${model.xorout} check=${model.check}`;
}

/** What the model does that its parameters cannot say, or "" */
export function extrasOf(model: Model): string {
	if (model.flush > 0)
		return `${model.flush} zero bits follow the message`;
	return model.byteswap ? "the value has its bytes swapped" : "";
}

/** `isSecond` tells apart two CRCs without a name that stand side by side. */
export function titleOf(model: Model, isSecond = false): string {
	return model.inCatalogue ? model.name : `${isSecond ? "The other" : "Your"} ${model.width}-bit CRC`;
}

export class ModelField {
	/** Undefined while the field is empty, wrong or not yet read */
	model: Model | undefined;
	readonly #form: Form;
	readonly #name: string;
	readonly #onChange: () => void;
	readonly #reading: Latest;

	constructor(form: Form, name: string, onChange: () => void) {
		this.#form = form;
		this.#name = name;
		this.#onChange = onChange;
		this.#reading = new Latest(find(form.element, `[name="${name}"]`, HTMLElement));
	}

	/** Read the field again. */
	update(): void {
		const text = this.#form.get(this.#name).trim();

		this.#reading.cancel();
		this.#take(undefined, "");
		if (text === "")
			return;
		this.#reading.start(signal => runJob("describe", [text], { signal }), model => {
			const summary = [parametersOf(model), extrasOf(model)].filter(words => words !== "").join("; ");

			this.#take(model, summary);
			if (model.warning !== undefined)
				this.#form.warn(this.#name, `${model.warning}.`);
		}, message => { this.#form.complain(this.#name, message); });
	}

	#take(model: Model | undefined, remark: string): void {
		this.model = model;
		this.#form.remark(this.#name, remark);
		this.#onChange();
	}
}
