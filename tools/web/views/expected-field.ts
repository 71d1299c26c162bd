// SPDX-License-Identifier: GPL-2.0
// The field "expect", with the words that say which CRCs give its value, or what to try if none does.
import { find, part } from "../page/dom.js";
import type { Form } from "../page/form.js";
import { Latest } from "../page/latest.js";
import { bytesOfText } from "../page/message.js";
import { titleOf } from "../page/model-field.js";
import { count } from "../page/words.js";
import { runJob } from "../page/workers.js";
import type { Model } from "../worker/models.js";
import { type Match, matchOf, readExpected, type Expected } from "./expected.js";

const CRCS_NAMED = 3;
const TRY_IDENTIFY = "Identify tries other CRCs and layouts.";

type Digests = Map<string, string>;

export class ExpectedField {
	readonly #form: Form;
	readonly #onChange: () => void;
	readonly #reading: Latest;
	readonly #tryingOtherForm: Latest;
	#expected: Expected = [];

	constructor(form: Form, onChange: () => void) {
		this.#form = form;
		this.#onChange = onChange;
		this.#reading = new Latest(find(form.element, "[name=expect]", HTMLElement));
		this.#tryingOtherForm = new Latest(part(form.element, "expect"));
	}

	get hasValue(): boolean {
		return this.#expected.length > 0;
	}

	/** Read the field again. */
	update(): void {
		const text = this.#form.get("expect").trim();

		this.#reading.cancel();
		this.#tryingOtherForm.cancel();
		this.#expected = [];
		this.#form.remark("expect", "");
		if (text === "")
			return;
		this.#reading.start(signal => readExpected(text, signal), expected => {
			this.#expected = expected;
			this.#onChange();
		}, message => { this.#form.complain("expect", message); });
	}

	matchOf(model: Model, digests: Digests): Match | undefined {
		return matchOf(this.#expected, model, digests.get(model.name));
	}

	/** `tried` are the models that are `shown`, and for a typed message also those that the filter hides. */
	summarise(shown: Model[], tried: Model[], digests: Digests, isTyped: boolean): void {
		const say = (...sentences: string[]) => { this.#form.remark("expect", sentences.join(" ").trim()); };

		this.#tryingOtherForm.cancel();
		if (!this.hasValue)
			return;
		if (!tried.every(model => digests.has(model.name))) {
			say();
			return;
		}

		const plain = shown.filter(model => this.matchOf(model, digests)?.isPlain).length;
		const hidden = this.#name(tried.filter(model => !shown.includes(model)), digests);
		const found = `${this.#name(shown, digests)} ${hidden === "" ? "" : `Hidden by the filter: ${hidden}`}`.trim();
		const none = `No CRC ${isTyped ? "of the catalogue" : "shown"} gives this value. ${TRY_IDENTIFY}`;

		if (plain > 0) {
			say(`${count(plain, "CRC")} ${plain > 1 ? "give" : "gives"} this value.`);
		} else if (isTyped) {
			say(found);
			this.#tryingOtherForm.start(signal => this.#tryOtherForm(tried, signal),
				words => { say(found, found + words === "" ? none : words); },
				() => { say(found || none); });
		} else {
			say(found || none);
		}
	}

	/** A sentence that names the first few of `models` that match, and how, or "" */
	#name(models: Model[], digests: Digests): string {
		const matches = models.flatMap(model => {
			const match = this.matchOf(model, digests);

			return match === undefined ? [] : [{ model, ...match }];
		}).sort((a, b) => Number(b.isPlain) - Number(a.isPlain));
		const named = matches.slice(0, CRCS_NAMED).map(({ model, words }) =>
			`${titleOf(model)}${words.startsWith("matches") ? "" : ":"} ${words}`);

		if (matches.length > CRCS_NAMED)
			named.push(`and ${matches.length - CRCS_NAMED} more`);
		return named.length > 0 ? `${named.join("; ")}.` : "";
	}

	/** Take text as hex, or hex as text. This fails if the text is not hex. */
	async #tryOtherForm(models: Model[], signal: AbortSignal): Promise<string> {
		const text = this.#form.get("message"), isText = this.#form.get("form") === "text";
		const bytes = isText ? (await runJob("readHex", [text], { signal })).bytes : bytesOfText(text, this.#form.get("ends"));
		const digests = await runJob("sum", [models.map(model => model.name), new Blob([bytes])], { signal });
		const found = this.#name(models, new Map(digests));

		return found === "" ? "" : `If you choose ${isText ? "Hex" : "Text"} for the message, ${found}`;
	}
}
