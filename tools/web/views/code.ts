// SPDX-License-Identifier: GPL-2.0
// Code: what "crcx-frame generate" prints. Each field has the name of its option.
import { copy } from "../page/clipboard.js";
import { find, html, part } from "../page/dom.js";
import { Form } from "../page/form.js";
import { Latest } from "../page/latest.js";
import { ModelField } from "../page/model-field.js";
import { modelButtons, type Page, type View } from "../page/view.js";
import { runJob } from "../page/workers.js";

const DEFAULTS = {
	"model": "CRC-32/ISO-HDLC", "lang": "c", "name": "crc", "style": "byte", "progmem": "", "data-width": "8",
	"byte-enables": "",
};
/** The fields beside which an error of their option can stand */
const OPTIONS_WITH_REMARKS = ["name", "style", "data-width"];
/** A browser needs the address of a download for a moment after the click. */
const DOWNLOAD_MS = 60000;

function save({ name, text }: { name: string; text: string }): void {
	const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));

	html("a", { href, download: name }).click();
	setTimeout(() => { URL.revokeObjectURL(href); }, DOWNLOAD_MS);
}

/** A message may name options besides the one that it is about. */
function inFieldWords(message: string): string {
	return message.replace(/--lang \w+/, "this language").replace(/,(?=[a-z])/g, ", ")
		.replace(/^--byte-enables: /, "byte enables work ").replace(" --data-width", " data width");
}

export class CodeView implements View {
	readonly example = {};
	readonly form: Form;
	readonly #root: HTMLElement;
	readonly #page: Page;
	readonly #model: ModelField;
	readonly #generating: Latest;

	constructor(root: HTMLElement, page: Page) {
		const shown = () => ({ name: part(root, "file-name").textContent, text: part(root, "code").textContent });

		this.#root = root;
		this.#page = page;
		this.form = new Form(root, DEFAULTS, name => {
			if (name === "model")
				this.#model.update();
			else
				this.#generate();
		});
		this.#model = new ModelField(this.form, "model", () => { this.#generate(); });
		this.#generating = new Latest(part(root, "output"));
		part(root, "copy").addEventListener("click", () => void copy(shown().text, shown().name));
		part(root, "save").addEventListener("click", () => { save(shown()); });
	}

	restart(): void {
		this.#model.update();
	}

	/** Show only the fields and choices that the language takes, and return their options. */
	#options(): string[] {
		const lang = this.form.get("lang"), options = [`--lang=${lang}`];

		for (const style of this.#root.querySelectorAll<HTMLOptionElement>("option[data-lang]")) {
			style.hidden = style.disabled = style.dataset.lang !== lang;
			if (style.disabled && style.selected)
				this.form.set("style", DEFAULTS.style);
		}
		for (const field of this.#root.querySelectorAll<HTMLElement>("[data-langs]")) {
			const control = field.querySelector<HTMLInputElement>("[name]");
			const value = this.form.get(control?.name ?? "").trim();

			field.hidden = field.dataset.langs?.split(" ").includes(lang) !== true;
			if (control !== null && !field.hidden && value !== "")
				options.push(control.type === "checkbox" ? `--${control.name}` : `--${control.name}=${value}`);
		}
		return options;
	}

	#generate(): void {
		const model = this.#model.model, options = this.#options(), output = part(this.#root, "output");

		this.#generating.cancel();
		output.hidden = true;
		for (const name of OPTIONS_WITH_REMARKS)
			this.form.remark(name, "");
		if (model === undefined)
			return;

		const args = [...model.option, ...options];
		const suffix = find(this.#root, "[name=lang]:checked", HTMLElement).dataset.suffix ?? "";

		this.#generating.start(signal => runJob("generate", [args], { signal }), code => {
			part(output, "file-name").textContent = (this.form.get("name").trim() || DEFAULTS.name) + suffix;
			part(output, "code").textContent = code;
			part(output, "command").textContent = `crcx-frame generate ${args.join(" ")}`;
			part(output, "elsewhere").replaceChildren(
				modelButtons(this.#page, model.name, { calculate: {}, understand: { other: "" } }));
			output.hidden = false;
		}, message => {
			this.form.complain(OPTIONS_WITH_REMARKS.find(name => message.includes(`--${name}`)) ?? "model",
				inFieldWords(message));
		});
	}
}
