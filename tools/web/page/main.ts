// SPDX-License-Identifier: GPL-2.0
// Starts the page, and keeps the view that is shown and the address in step.
import { CalculateView } from "../views/calculate.js";
import { CodeView } from "../views/code.js";
import { IdentifyView } from "../views/identify.js";
import { UnderstandView } from "../views/understand.js";
import type { Model } from "../worker/models.js";
import { FIRST_VIEW, formatAddress, parseAddress, type Values } from "./address.js";
import { find, html, part } from "./dom.js";
import { onFilesDropped } from "./files.js";
import type { Page, View } from "./view.js";
import { sentence } from "./words.js";
import { runJob } from "./workers.js";

const VIEWS = { calculate: CalculateView, identify: IdentifyView, understand: UnderstandView, code: CodeView };

/** Safari allows 100 changes of the address in 30 seconds. */
const ADDRESS_DELAY_MS = 300;
/** Every browser takes an address of this length. */
const LONGEST_ADDRESS = 65000;
const OTHER_MESSAGE = "Only the CRC came along. The message below is the one that this view already had.";
const PREPARED = "The message from Identify is what the CRC finally takes. A message that you type is taken as it stands.";
/** What each view leaves undone of the layout that Identify found */
const LAYOUT_LIMITS: Record<string, string> = {
	calculate: `${PREPARED} The table shows the CRC's bytes in their usual order, whatever the frames have.`,
	understand: PREPARED,
	code: "This code only computes the CRC of the bytes that it is given, so your program must do the rest.",
};

type ViewName = keyof typeof VIEWS;

function viewName(name: string): ViewName {
	return Object.hasOwn(VIEWS, name) ? name as ViewName : FIRST_VIEW;
}

function sectionOf(name: string): HTMLElement {
	return find(document, `#${name}`, HTMLElement);
}

class Workbench implements Page {
	readonly catalogue: Model[];
	/** A view is made when it is first shown, and then keeps its input. */
	readonly #views = new Map<ViewName, View>();
	readonly #tabs = document.querySelectorAll<HTMLAnchorElement>("nav a");
	#current: ViewName = FIRST_VIEW;
	#addressTimer: number | undefined;
	#layout = { model: "", steps: "" };

	constructor(catalogue: Model[]) {
		this.catalogue = catalogue;
		find(document, "#names", HTMLElement).append(...catalogue.map(model =>
			html("option", { value: model.name }, model.aliases.join(", "))));
		for (const tab of this.#tabs)
			tab.addEventListener("click", event => { this.#onTabClick(tab, event); });
		for (const type of ["input", "change", "drop"])
			addEventListener(type, () => { this.#onEdit(); });
		addEventListener("hashchange", () => { this.#readAddress(); });
		onFilesDropped(files => {
			if (this.#view(this.#current).takeFiles === undefined)
				this.#go(FIRST_VIEW);
			this.#view(this.#current).takeFiles?.(files);
		});
		this.#readAddress();
	}

	open(name: string, changes: Values): void {
		const target = viewName(name);

		this.#load(target, { ...this.#view(target).form.values(), ...changes }, !("message" in changes));
		this.#go(target);
		this.#showNotices(this.#view(target).form.has("message") && !("message" in changes) ? OTHER_MESSAGE : "");
		scrollTo(0, 0);
		// The button that had the focus is hidden now.
		sectionOf(target).focus({ preventScroll: true });
	}

	noteLayout(model: string, steps: string): void {
		this.#layout = { model, steps };
	}

	/** `notice` says how the input came to this view, and stays until the next edit. */
	#showNotices(notice = ""): void {
		const { model, steps } = this.#layout;
		const applies = steps !== "" && this.#view(this.#current).form.get("model") === model;

		part(document, "notice").textContent = notice;
		part(document, "layout").textContent =
			applies ? `The frames in Identify need more than this CRC. ${steps} ${LAYOUT_LIMITS[this.#current] ?? ""}` : "";
	}

	#view(name: ViewName): View {
		return this.#views.get(name) ?? this.#load(name, {});
	}

	#load(name: ViewName, values: Values, keepFiles = false): View {
		const view = this.#views.get(name) ?? new VIEWS[name](sectionOf(name), this);

		this.#views.set(name, view);
		view.form.load(Object.keys(values).some(field => view.form.has(field)) ? values : view.example);
		view.restart(keepFiles);
		return view;
	}

	#show(name: ViewName): void {
		this.#current = name;
		for (const tab of this.#tabs) {
			const { view } = parseAddress(tab.hash);

			tab.ariaCurrent = view === name ? "page" : null;
			sectionOf(view).hidden = view !== name;
			if (view === name)
				document.title = `${tab.text} - crcx`;
		}
	}

	/** Show a view as a new entry of the browser's history. */
	#go(name: ViewName): void {
		if (name === this.#current)
			return;
		history.replaceState(null, "", this.#address());
		this.#show(name);
		history.pushState(null, "", this.#address());
		this.#showNotices();
	}

	#onTabClick(tab: HTMLAnchorElement, event: MouseEvent): void {
		if (event.ctrlKey || event.metaKey || event.shiftKey)
			return;
		event.preventDefault();
		this.#go(viewName(parseAddress(tab.hash).view));
	}

	/** The address of what is shown. If the input does not fit, the page says so. */
	#address(): string {
		const view = this.#view(this.#current), leftOut = view.fieldsOfFiles?.() ?? [];
		const values = Object.entries(view.form.values()).filter(([name]) => !leftOut.includes(name));
		const address = formatAddress(this.#current, Object.fromEntries(values));
		const fits = address.length <= LONGEST_ADDRESS;

		part(document, "too-long").hidden = fits;
		return fits ? address : `#view=${this.#current}`;
	}

	#onEdit(): void {
		this.#showNotices();
		clearTimeout(this.#addressTimer);
		this.#addressTimer = setTimeout(() => { history.replaceState(null, "", this.#address()); }, ADDRESS_DELAY_MS);
	}

	#readAddress(): void {
		const { view, values, notice } = parseAddress(location.hash);
		const name = viewName(view);

		clearTimeout(this.#addressTimer);
		// Going back to a view must not lose its file, or input that was too long for the address.
		const isReturn = name !== this.#current && this.#views.has(name);

		this.#show(name);
		if (!isReturn || this.#address() !== location.hash)
			this.#load(name, values);
		this.#showNotices(notice);
	}
}

const starting = part(document, "starting");

starting.textContent = "Starting…";
runJob("describeCatalogue", []).then(catalogue => {
	new Workbench(catalogue);
	starting.remove();
}).catch((error: unknown) => {
	starting.textContent = sentence((error as Error).message);
});
