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

	constructor(root: HTMLElement, onEdit: (notation: string) => void) {
		this.#boxes = [...root.querySelectorAll<HTMLInputElement>("[data-parameter]")];
		root.addEventListener("input", () => {
			const isEmpty = this.#boxes.every(box => box.type === "checkbox" || box.value === "");

			onEdit(isEmpty ? "" : this.#boxes.map(notationOf).filter(field => field !== "").join(" "));
		});
	}

	/** Show the parameters of `model`, unless the user is typing them. */
	show(model: Model | undefined): void {
		if (this.#boxes.some(box => box === document.activeElement))
			return;
		for (const box of this.#boxes) {
			const value = model?.[box.dataset.parameter as Parameter];

			if (box.type === "checkbox")
				box.checked = value === true;
			else
				box.value = String(value ?? "");
		}
	}
}
