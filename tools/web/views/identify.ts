// SPDX-License-Identifier: GPL-2.0
// Identify: which check the frames of a capture carry.
import { part } from "../page/dom.js";
import { FileField } from "../page/files.js";
import { Form } from "../page/form.js";
import { Latest } from "../page/latest.js";
import type { Page, View } from "../page/view.js";
import { runJob } from "../page/workers.js";
import { answerCards, summaryOf } from "./answers.js";

const DEFAULTS = { capture: "", width: "", options: "" };
/** A search may take seconds, so it waits for a pause in the typing. */
const TYPING_PAUSE_MS = 250;

/** Modbus on a serial line, as a terminal program logs it. The fifth frame has a flipped bit. */
const EXAMPLE = `\
10:42:07.118 TX 01 03 00 00 00 02 C4 0B
10:42:07.131 RX 01 03 04 00 E6 01 9F 5A 3C
10:42:08.120 TX 01 06 00 10 00 01 49 CF
10:42:09.117 TX 11 03 00 6B 00 03 76 87
10:42:09.135 RX 11 03 06 AE 41 56 52 43 48 49 AD
10:42:10.119 TX 01 03 00 00 00 0A C5 CD`;

export class IdentifyView implements View {
	readonly example = { capture: EXAMPLE };
	readonly form: Form;
	readonly #root: HTMLElement;
	readonly #page: Page;
	readonly #file: FileField;
	readonly #search: Latest;

	constructor(root: HTMLElement, page: Page) {
		this.#root = root;
		this.#page = page;
		this.form = new Form(root, DEFAULTS, () => { this.#start(TYPING_PAUSE_MS); });
		this.#file = new FileField(root, files => { this.takeFiles(files); });
		this.#search = new Latest(part(root, "answers"));
		part(root, "cancel").addEventListener("click", () => { this.#toggle(); });
	}

	restart(keepFiles: boolean): void {
		this.takeFiles(keepFiles ? this.#file.files : []);
	}

	takeFiles(files: File[]): void {
		this.#file.files = files;
		this.#start(0);
	}

	fieldsOfFiles(): string[] {
		return this.#file.files.length > 0 ? ["capture"] : [];
	}

	#start(delay: number): void {
		const capture = this.form.get("capture"), width = this.form.get("width").trim();
		const hasFiles = this.#file.files.length > 0;
		const files = hasFiles ? this.#file.files : [new File([capture, "\n"], "capture")];
		const options = [...width === "" ? [] : ["--width", width], ...this.form.get("options").match(/\S+/g) ?? []];
		const answers = part(this.#root, "answers");

		this.#search.cancel();
		answers.replaceChildren();
		for (const name of Object.keys(DEFAULTS))
			this.form.remark(name, "");
		part(this.#root, "example").hidden = hasFiles || capture !== EXAMPLE;
		if (!hasFiles && capture.trim() === "") {
			this.#showStatus("Paste some frames with their checks. Six or more, with varied data, are best.");
			return;
		}
		this.#showStatus("Searching…", "Cancel");
		this.#search.start(async signal => {
			await new Promise(resolve => setTimeout(resolve, delay));
			return runJob("identify", [options, files], { signal });
		}, findings => {
			this.#showStatus(summaryOf(findings));
			// The eye has the answer itself.
			part(this.#root, "status").classList.add("spoken");
			answers.replaceChildren(...answerCards(findings, this.#page));
		}, message => {
			this.#showStatus("");
			this.form.complain(this.#fieldAtFault(message), message);
		});
	}

	/** A message starts with the option or the file that it is about. */
	#fieldAtFault(message: string): string {
		if (message.startsWith("--width") && this.form.get("width") !== "")
			return "width";
		return message.startsWith("./") || this.form.get("options").trim() === "" ? "capture" : "options";
	}

	#toggle(): void {
		if (this.#search.isRunning) {
			this.#search.cancel();
			this.#showStatus("Cancelled.", "Start again");
		} else {
			this.#start(0);
		}
	}

	#showStatus(words: string, buttonLabel = ""): void {
		part(this.#root, "status").classList.remove("spoken");
		part(this.#root, "words").textContent = words;
		part(this.#root, "cancel").textContent = buttonLabel;
		part(this.#root, "cancel").hidden = buttonLabel === "";
	}
}
