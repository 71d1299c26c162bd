// SPDX-License-Identifier: GPL-2.0
// Calculate: every CRC of a message or a file, with those that give an expected value first.
import { find, part } from "../page/dom.js";
import { FileField } from "../page/files.js";
import { Form } from "../page/form.js";
import { Latest } from "../page/latest.js";
import { ModelField } from "../page/model-field.js";
import type { Page, View } from "../page/view.js";
import { count, sentence } from "../page/words.js";
import { runJob } from "../page/workers.js";
import type { Model } from "../worker/models.js";
import { matchOf, Row } from "./crc-row.js";
import { applyFilter } from "./filter.js";
import { ParameterBoxes } from "./parameters.js";
import { Sums } from "./sums.js";

const DEFAULTS = { form: "text", message: "123456789", ends: "lf", expect: "", filter: "", model: "", base: "hex" };
/** The page repeats this many bytes of a message, to show how it was read. */
const BYTES_SHOWN = 16;

function toHex(bytes: Uint8Array, separator: string): string {
	return Array.from(bytes, byte => byte.toString(16).padStart(2, "0")).join(separator);
}

function describeBytes(bytes: Uint8Array): string {
	if (bytes.length === 0)
		return "No bytes.";
	return `${count(bytes.length, "byte")}: ${toHex(bytes.subarray(0, BYTES_SHOWN), " ")}` +
		(bytes.length > BYTES_SHOWN ? " …" : "");
}

/** An expected value is one hex number, or bytes in any form that a message may have. */
async function readExpected(text: string, signal: AbortSignal): Promise<bigint> {
	const digits = /^(?:0x)?([\da-f]+)$/i.exec(text)?.[1];

	return BigInt("0x" + (digits ?? toHex((await runJob("readHex", [text], { signal })).bytes, "")));
}

export class CalculateView implements View {
	/** A Modbus request to read ten registers, and the two bytes that follow it on the wire */
	readonly example = { form: "hex", message: "01 03 00 00 00 0a", expect: "c5 cd" };
	readonly form: Form;
	readonly #root: HTMLElement;
	readonly #page: Page;
	readonly #file: FileField;
	readonly #own: ModelField;
	readonly #boxes: ParameterBoxes;
	readonly #sums: Sums;
	readonly #readingMessage: Latest;
	readonly #readingExpected: Latest;
	readonly #widthButtons: HTMLButtonElement[];
	readonly #rows = new WeakMap<Model, Row>();
	#expected: bigint | undefined;

	constructor(root: HTMLElement, page: Page) {
		this.#root = root;
		this.#page = page;
		this.form = new Form(root, DEFAULTS, name => { this.#onEdit(name); });
		this.#file = new FileField(root, files => { this.takeFiles(files); });
		this.#own = new ModelField(this.form, "model", () => {
			this.#boxes.show(this.#own.model, this.form.get("model"));
			this.#refresh();
		});
		this.#boxes = new ParameterBoxes(part(root, "parameters"), notation => {
			this.form.set("model", notation);
			this.#own.update();
		});
		this.#sums = new Sums(part(root, "progress"), () => {
			if (this.#file.files.length > 0)
				this.form.remark("message", "The file has been read.");
			this.#refresh();
		}, message => { this.form.complain("message", message); });
		this.#readingMessage = new Latest(part(root, "input"));
		this.#readingExpected = new Latest(find(root, "[name=expect]", HTMLElement));
		this.#widthButtons = [...part(root, "widths").querySelectorAll("button")];
		for (const button of this.#widthButtons)
			button.addEventListener("click", () => { this.form.edit("filter", button.value); });
	}

	restart(keepFiles: boolean): void {
		const isExample = Object.entries(this.example).every(([name, value]) => this.form.get(name) === value);

		if (!keepFiles)
			this.#file.files = [];
		part(this.#root, "example").hidden = !isExample;
		find(this.#root, "details", HTMLDetailsElement).open = this.form.get("model") !== "";
		this.#readMessage();
		this.#readExpected();
		this.#own.update();
	}

	takeFiles(files: File[]): void {
		if (files.length > 1) {
			this.form.complain("message", `this takes one file, and ${files.length} were dropped`);
			return;
		}
		this.#file.files = files;
		this.#onEdit("message");
	}

	#onEdit(name: string): void {
		const example = part(this.#root, "example");
		const isMessage = ["form", "message", "ends"].includes(name);

		// The expected value of the example is of no use for another message.
		if (isMessage && !example.hidden)
			this.form.set("expect", "");
		if (name === "expect" || (isMessage && !example.hidden)) {
			example.hidden = true;
			this.#readExpected();
		}
		if (isMessage)
			this.#readMessage();
		else if (name === "model")
			this.#own.update();
		else
			this.#refresh();
	}

	#readMessage(): void {
		const [file] = this.#file.files, text = this.form.get("message");
		const isText = this.form.get("form") === "text";
		const take = (bytes: Uint8Array<ArrayBuffer>, notes: string[] = []) => {
			this.#setMessage(new Blob([bytes]), [describeBytes(bytes), ...notes.map(sentence)].join("\n"));
		};

		this.#readingMessage.cancel();
		part(this.#root, "ends").hidden = !isText || !text.includes("\n");
		if (file !== undefined) {
			this.#setMessage(file, "");
		} else if (isText) {
			take(new TextEncoder().encode(this.form.get("ends") === "crlf" ? text.replace(/\r?\n/g, "\r\n") : text));
		} else if (text.trim() === "") {
			take(new Uint8Array());
		} else {
			this.#setMessage(undefined, "");
			this.#readingMessage.start(signal => runJob("readHex", [text], { signal }),
				({ bytes, notes }) => { take(bytes, notes); },
				message => { this.form.complain("message", `${message}. To take the characters themselves, choose Text`); });
		}
	}

	#setMessage(data: Blob | undefined, remark: string): void {
		this.form.remark("message", remark);
		this.#sums.setData(data);
		this.#refresh();
	}

	#readExpected(): void {
		const text = this.form.get("expect").trim();

		this.#readingExpected.cancel();
		this.#expected = undefined;
		this.form.remark("expect", "");
		if (text === "")
			return;
		this.#readingExpected.start(signal => readExpected(text, signal), expected => {
			this.#expected = expected;
			this.#refresh();
		}, message => { this.form.complain("expect", message); });
	}

	#rowOf(model: Model): Row {
		const row = this.#rows.get(model) ?? new Row(model, this.#page);

		this.#rows.set(model, row);
		return row;
	}

	/** Bring the table up to date, and start computing the values that it lacks. */
	#refresh(): void {
		const own = this.#own.model, body = find(this.#root, "tbody", HTMLElement);
		const filtered = applyFilter(this.#page.catalogue, this.form.get("filter"));
		const models = own === undefined ? filtered : [own, ...filtered.filter(model => model.name !== own.name)];
		const matching: HTMLElement[] = [], others: HTMLElement[] = [];

		for (const model of models) {
			const row = this.#rowOf(model), digest = this.#sums.digests.get(model.name);
			const match = matchOf(digest, this.#expected);

			row.show(digest, this.form.get("base"), match);
			row.element.classList.toggle("own", model === own);
			(match === "" ? others : matching).push(row.element);
		}

		const rows = [...matching, ...others];

		// Moving a row takes the keyboard's focus from it.
		if (rows.length !== body.children.length || rows.some((row, index) => row !== body.children[index]))
			body.replaceChildren(...rows);
		this.#summarise(filtered.length, models, matching.length);
		this.#sums.want(models.map(model => model.name));
	}

	#summarise(filtered: number, models: Model[], matching: number): void {
		const all = this.#page.catalogue.length;
		const isComplete = models.every(model => this.#sums.digests.has(model.name));

		for (const button of this.#widthButtons)
			button.ariaPressed = String(button.value === this.form.get("filter").trim());
		if (filtered === 0)
			this.form.complain("filter", "no CRC has such a name, alias or width");
		else
			this.form.remark("filter", filtered < all ? `${filtered} of ${all} CRCs` : `${all} CRCs`);
		if (this.#expected === undefined)
			return;
		if (!isComplete)
			this.form.remark("expect", "");
		else if (matching > 0)
			this.form.remark("expect", `${count(matching, "CRC")} ${matching > 1 ? "give" : "gives"} this value.`);
		else
			this.form.remark("expect", "No CRC shown gives this value. Identify tries other CRCs and layouts.");
	}
}
