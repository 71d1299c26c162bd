// SPDX-License-Identifier: GPL-2.0
// Understand: the long division and the Hamming distances of one CRC, or of two side by side.
import { html, part } from "../page/dom.js";
import { Form } from "../page/form.js";
import { Latest } from "../page/latest.js";
import { ModelField, titleOf } from "../page/model-field.js";
import { modelButtons, type Page, type View } from "../page/view.js";
import { IF_TEXT, sentence } from "../page/words.js";
import { runJob } from "../page/workers.js";
import type { Model } from "../worker/models.js";
import type { Analysis } from "../worker/records.js";
import { distancePlot } from "./distance-plot.js";
import { divisionOf } from "./division.js";
import { type Column, guaranteeTable } from "./guarantees.js";

const DEFAULTS = { model: "CRC-16/XMODEM", other: "", form: "text", message: "Hi" };
/** The option of crcx-frame for each form of message */
const MESSAGE_OPTIONS: Record<string, string> = { text: "--string", hex: "--hex", bits: "--bits" };

/** An analysis takes up to some seconds, so it is kept. The key is the model's name. */
const analyses = new Map<string, Analysis>();

/** One of the two CRCs. Its name is that of its field, and the class of its colour. */
class Side {
	readonly field: ModelField;
	readonly analysing: Latest;
	readonly #name: string;
	readonly #form: Form;
	readonly #page: Page;
	readonly #division: HTMLElement;
	readonly #dividing: Latest;

	constructor(name: string, root: HTMLElement, form: Form, page: Page, onAnalysis: () => void) {
		this.#name = name;
		this.#form = form;
		this.#page = page;
		this.#division = part(root, `${name}-division`);
		this.#dividing = new Latest(this.#division);
		this.analysing = new Latest(part(root, `${name}-key`));
		this.field = new ModelField(form, name, () => {
			this.divide();
			this.#analyse(onAnalysis);
		});
	}

	title(model: Model): string {
		return titleOf(model, this.#name === "other");
	}

	/** The CRC's column of the table, or none while it has no analysis */
	columns(): Column[] {
		const model = this.field.model, analysis = analyses.get(model?.name ?? "");

		if (model === undefined || analysis === undefined)
			return [];
		return [{ title: this.title(model), colour: this.#name, analysis }];
	}

	divide(): void {
		const model = this.field.model, form = this.#form.get("form"), message = this.#form.get("message");
		const option = MESSAGE_OPTIONS[form];

		this.#dividing.cancel();
		this.#division.replaceChildren();
		if (model === undefined || option === undefined)
			return;

		// Calculate takes only whole bytes.
		const calculate = form === "bits" ? {} : { form, message, expect: "" };

		this.#dividing.start(async signal => ({
			division: await runJob("divide", [[...model.option, option, message]], { signal }),
			notes: form === "hex" ? await runJob("notesOnHex", [message], { signal }) : [],
		}), ({ division, notes }) => {
			this.#form.remark("message", notes.map(sentence).join("\n"));
			this.#division.replaceChildren(...divisionOf(this.title(model), model, division),
				modelButtons(this.#page, model.name, { calculate, code: {} }));
		}, error => { this.#form.complain("message", error, error.startsWith(option) ? IF_TEXT : ""); });
	}

	#analyse(onAnalysis: () => void): void {
		const model = this.field.model;

		this.analysing.cancel();
		if (model !== undefined && !analyses.has(model.name)) {
			this.analysing.start(signal => runJob("analyze", [model.option], { signal }), analysis => {
				analyses.set(model.name, analysis);
				onAnalysis();
			}, message => {
				this.#form.complain(this.#name, message);
				onAnalysis();
			});
		}
		onAnalysis();
	}
}

export class UnderstandView implements View {
	/** Two CRCs of one width, and each is the better one at some lengths */
	readonly example = { other: "CRC-16/DNP" };
	readonly form: Form;
	readonly #root: HTMLElement;
	readonly #sides: Map<string, Side>;

	constructor(root: HTMLElement, page: Page) {
		this.#root = root;
		this.form = new Form(root, DEFAULTS, name => { this.#onEdit(name); });
		this.#sides = new Map(["model", "other"].map(name =>
			[name, new Side(name, root, this.form, page, () => { this.#showDistances(); })]));
		new ResizeObserver(() => { this.#drawPlot(); }).observe(root);
	}

	restart(): void {
		this.form.remark("message", "");
		for (const side of this.#sides.values())
			side.field.update();
	}

	#onEdit(name: string): void {
		const edited = this.#sides.get(name);

		if (edited !== undefined) {
			edited.field.update();
			return;
		}
		this.form.remark("message", "");
		for (const side of this.#sides.values())
			side.divide();
	}

	#columns(): Column[] {
		return [...this.#sides.values()].flatMap(side => side.columns());
	}

	#showDistances(): void {
		const columns = this.#columns();

		for (const [name, side] of this.#sides) {
			const { field: { model }, analysing } = side;
			const key = model === undefined ? [] : [html("span", { class: `key ${name}` }, side.title(model))];

			part(this.#root, `${name}-key`).replaceChildren(...key, analysing.isRunning ? " searching…" : "");
		}
		part(this.#root, "facts").replaceChildren(columns.length > 0 ? guaranteeTable(columns) : "");
		this.#drawPlot();
	}

	#drawPlot(): void {
		const plot = part(this.#root, "plot");
		const series = this.#columns().flatMap(({ title, colour, analysis: { distances } }) =>
			distances === undefined ? [] : [{ title, colour, distances }]);

		// A hidden view has no width, and is drawn when it is shown.
		plot.replaceChildren(series.length > 0 && plot.clientWidth > 0 ? distancePlot(series, plot.clientWidth) : "");
	}
}
