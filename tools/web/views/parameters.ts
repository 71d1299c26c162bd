// SPDX-License-Identifier: GPL-2.0
// A box for each parameter of a CRC. Together they write the text of the field "model".
import type { Model } from "../worker/models.js";

type Parameter = "width" | "poly" | "init" | "xorout" | "refin" | "refout";

function notationOf(box: HTMLInputElement): string {
	const name = box.dataset.parameter as Parameter, text = box.value.trim();

	if (box.type === "checkbox")
		return `${name}=${String(box.checked)}`;
	if (text === "")
		return "";
	// The boxes are marked as hex, so the 0x that the notation needs may be left out.
	return name === "width" ? `width=${text}` : `${name}=0x${text.replace(/^0x/i, "")}`;
}

export class ParameterBoxes {
	readonly #boxes: HTMLInputElement[];
	/** The text that the boxes have written, while they still hold what the user typed */
	#written: string | undefined;

	constructor(root: HTMLElement, onEdit: (notation: string) => void) {
		this.#boxes = [...root.querySelectorAll<HTMLInputElement>("[data-parameter]")];
		root.addEventListener("input", () => {
			const isEmpty = this.#boxes.every(box => box.type === "checkbox" || box.value === "");

			this.#written = isEmpty ? "" : this.#boxes.map(notationOf).filter(field => field !== "").join(" ");
			onEdit(this.#written);
		});
	}

	/** Show the parameters of `model`, which was read from `text`, unless the boxes wrote that text. */
	show(model: Model | undefined, text: string): void {
		if (text === this.#written)
			return;
		this.#written = undefined;
		for (const box of this.#boxes) {
			const value = model?.[box.dataset.parameter as Parameter];

			if (box.type === "checkbox")
				box.checked = value === true;
			else
				box.value = String(value ?? "");
		}
	}
}
