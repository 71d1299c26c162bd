// SPDX-License-Identifier: GPL-2.0
// Calculate: every CRC of a message or a file, with those that give an expected value first.
import type { Values } from "../page/address.js";
import { find, part } from "../page/dom.js";
import { FileField } from "../page/files.js";
import { Form } from "../page/form.js";
import { Latest } from "../page/latest.js";
import { bytesOfText, hexFields, textFields, toHex } from "../page/message.js";
import { ModelField } from "../page/model-field.js";
import type { Page, View } from "../page/view.js";
import { count, IF_TEXT, sentence } from "../page/words.js";
import { runJob } from "../page/workers.js";
import type { Model } from "../worker/models.js";
import { Row } from "./crc-row.js";
import { ExpectedField } from "./expected-field.js";
import { FilterField } from "./filter-field.js";
import { ParameterBoxes } from "./parameters.js";
import { Sums } from "./sums.js";

const DEFAULTS = { form: "text", message: "123456789", ends: "lf", expect: "", filter: "", model: "", base: "hex" };
/** The page repeats this many bytes of a message, to show how it was read. */
const BYTES_SHOWN = 16;

function describeBytes(bytes: Uint8Array): string {
	if (bytes.length === 0)
		return "No bytes.";
	return `${count(bytes.length, "byte")}: ${toHex(bytes.subarray(0, BYTES_SHOWN), " ")}` +
		(bytes.length > BYTES_SHOWN ? " …" : "");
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
	readonly #expected: ExpectedField;
	readonly #filter: FilterField;
	readonly #rows = new WeakMap<Model, Row>();
	/** The bytes of the message, unless it is a file or has not been read */
	#typed: Uint8Array | undefined;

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
		this.#expected = new ExpectedField(this.form, () => { this.#refresh(); });
		this.#filter = new FilterField(this.form, page.catalogue, () => { this.#refresh(); });
	}

	restart(keepFiles: boolean): void {
		const isExample = Object.entries(this.example).every(([name, value]) => this.form.get(name) === value);

		if (!keepFiles)
			this.#file.files = [];
		part(this.#root, "example").hidden = !isExample;
		find(this.#root, "details", HTMLDetailsElement).open = this.form.get("model") !== "";
		this.#readMessage();
		this.#expected.update();
		this.#filter.update();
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

	fieldsOfFiles(): string[] {
		return this.#file.files.length > 0 ? ["form", "message", "ends", "expect"] : [];
	}

	#onEdit(name: string): void {
		const example = part(this.#root, "example");
		const isMessage = ["form", "message", "ends"].includes(name);

		// The expected value of the example is of no use for another message.
		if (isMessage && !example.hidden)
			this.form.set("expect", "");
		if (name === "expect" || (isMessage && !example.hidden)) {
			example.hidden = true;
			this.#expected.update();
		}
		if (isMessage)
			this.#readMessage();
		else if (name === "model")
			this.#own.update();
		else if (name === "filter")
			this.#filter.update();
		else
			this.#refresh();
	}

	#readMessage(): void {
		const [file] = this.#file.files, text = this.form.get("message");
		const isText = this.form.get("form") === "text";
		const take = (bytes: Uint8Array<ArrayBuffer>, notes: string[] = []) => {
			this.#typed = bytes;
			this.#setMessage(new Blob([bytes]), [describeBytes(bytes), ...notes.map(sentence)].join("\n"));
		};

		this.#readingMessage.cancel();
		this.#typed = undefined;
		part(this.#root, "ends").hidden = !isText || !text.includes("\n");
		if (file !== undefined) {
			this.#setMessage(file, "");
		} else if (isText) {
			take(bytesOfText(text, this.form.get("ends")));
		} else if (text.trim() === "") {
			take(new Uint8Array());
		} else {
			this.#setMessage(undefined, "");
			this.#readingMessage.start(signal => runJob("readHex", [text], { signal }),
				({ bytes, notes }) => { take(bytes, notes); },
				message => { this.form.complain("message", message, IF_TEXT); });
		}
	}

	#setMessage(data: Blob | undefined, remark: string): void {
		this.form.remark("message", remark);
		this.#sums.setData(data);
		this.#refresh();
	}

	/** A file, or hex that could not be read, cannot go to Understand. */
	#messageForUnderstand(): Values {
		if (this.#typed === undefined)
			return {};
		return this.form.get("form") === "text" ? textFields(this.#typed, false) : hexFields(this.#typed);
	}

	#rowOf(model: Model): Row {
		const row = this.#rows.get(model) ?? new Row(model, this.#page, () => this.#messageForUnderstand());

		this.#rows.set(model, row);
		return row;
	}

	/** Bring the table up to date, and start computing the values that it lacks. */
	#refresh(): void {
		const own = this.#own.model, body = find(this.#root, "tbody", HTMLElement);
		const withOwn = (models: Model[]) =>
			own === undefined ? models : [own, ...models.filter(model => model.name !== own.name)];
		const shown = withOwn(this.#filter.models), digests = this.#sums.digests;
		const isTyped = this.#file.files.length === 0;
		// All CRCs of a typed message are cheap, and the filter may hide the one that matches.
		const tried = isTyped && this.#expected.hasValue ? withOwn(this.#page.catalogue) : shown;
		const matching: HTMLElement[] = [], nearly: HTMLElement[] = [], others: HTMLElement[] = [];

		for (const model of shown) {
			const row = this.#rowOf(model), match = this.#expected.matchOf(model, digests);

			row.show(digests.get(model.name), this.form.get("base"), match);
			row.element.classList.toggle("own", model === own);
			if (match === undefined)
				others.push(row.element);
			else
				(match.isPlain ? matching : nearly).push(row.element);
		}

		const rows = [...matching, ...nearly, ...others];

		// Moving a row takes the keyboard's focus from it.
		if (rows.length !== body.children.length || rows.some((row, index) => row !== body.children[index]))
			body.replaceChildren(...rows);
		this.#expected.summarise(shown, tried, digests, isTyped);
		this.#sums.want(tried.map(model => model.name));
	}
}
