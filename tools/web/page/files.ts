// SPDX-License-Identifier: GPL-2.0
// Files as input: dropped anywhere on the page, or chosen in a field.
import { find, part } from "./dom.js";
import { count, size } from "./words.js";

export function onFilesDropped(take: (files: File[]) => void): void {
	const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") === true;
	const showTarget = (shown: boolean) => document.body.classList.toggle("dropping", shown);

	window.addEventListener("dragover", event => {
		if (hasFiles(event)) {
			event.preventDefault();
			showTarget(true);
		}
	});
	window.addEventListener("dragleave", event => {
		// Leaving one element for another is no leaving of the page.
		if (event.relatedTarget === null)
			showTarget(false);
	});
	window.addEventListener("drop", event => {
		showTarget(false);
		if (hasFiles(event)) {
			event.preventDefault();
			take([...event.dataTransfer?.files ?? []]);
		}
	});
}

/** The field of a view's main input. While it has files, they take the place of its text. */
export class FileField {
	readonly #field: HTMLElement;
	#files: File[] = [];

	/** `take` gets the files that the user chooses, or none when the user removes them. */
	constructor(root: HTMLElement, take: (files: File[]) => void) {
		const chooser = find(root, "input[type=file]", HTMLInputElement);

		this.#field = part(root, "input");
		part(root, "choose").addEventListener("click", () => { chooser.click(); });
		chooser.addEventListener("change", () => {
			take([...chooser.files ?? []]);
			// Choosing the same file again must read it again.
			chooser.value = "";
		});
		part(root, "remove").addEventListener("click", () => {
			take([]);
			// The address follows events of this type.
			chooser.form?.dispatchEvent(new Event("change", { bubbles: true }));
			find(root, "textarea", HTMLElement).focus();
		});
	}

	get files(): File[] {
		return this.#files;
	}

	set files(files: File[]) {
		const bytes = files.reduce((total, file) => total + file.size, 0);

		this.#files = files;
		this.#field.classList.toggle("has-file", files.length > 0);
		part(this.#field, "file-name").textContent = files.length > 1 ? count(files.length, "file") : files[0]?.name ?? "";
		part(this.#field, "file-size").textContent = size(bytes);
	}
}
