// SPDX-License-Identifier: GPL-2.0
// The page in a browser, as a test drives it. Fields are found by their labels, as a screen reader finds them.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

// Only require() reads NODE_PATH.
const { chromium } = createRequire(import.meta.url)("playwright-core");

/** Chromium would otherwise look for its maker's servers. */
const QUIET = [
	"--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
	"--disable-component-update", "--disable-sync",
];
/** No test is about speed, and the machine may be loaded. */
const PATIENCE_MS = 300000;
export const DESKTOP = { width: 1280, height: 800 };
const PAGE_URL = pathToFileURL("crcx.html").href;

/** The reference CRCs of tools/testing/js/vectors.c */
export const vectors = JSON.parse(fs.readFileSync("vectors.json", "utf8"));

/** What a program on this machine prints */
export function native(program, ...args) {
	const { status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8" });

	assert.ok(status === 0 || status === 1, `${program} ${args.join(" ")}: ${stderr}`);
	return stdout;
}

function address(values) {
	return "#" + Object.entries(values).map(([name, value]) => `${name}=${encodeURIComponent(value)}`).join("&");
}

export class Workbench {
	/** Requests, errors, dialogs and breaches of the policy. Any of them fails a test. */
	incidents = [];
	#visits = 0;

	static async start(executablePath) {
		const workbench = new Workbench();

		workbench.browser = await chromium.launch({ executablePath, args: QUIET });
		workbench.context = await workbench.browser.newContext({
			offline: true, viewport: DESKTOP, permissions: ["clipboard-read", "clipboard-write"],
		});
		workbench.context.setDefaultTimeout(PATIENCE_MS);
		workbench.page = await workbench.context.newPage();
		workbench.#watch();
		await workbench.reload();
		return workbench;
	}

	#watch() {
		const note = text => this.incidents.push(text);

		this.context.on("request", request => {
			if (request.url() !== PAGE_URL && !request.url().startsWith("blob:"))
				note(`a request for ${request.url()}`);
		});
		this.page.on("pageerror", error => note(String(error)));
		this.page.on("console", message => message.type() === "error" && note(message.text()));
		this.page.on("dialog", dialog => {
			note("a dialog");
			void dialog.dismiss();
		});
	}

	async runTest(test) {
		await test(this);
		assert.deepEqual(this.incidents.splice(0), []);
	}

	close() {
		return this.browser.close();
	}

	/** Wait until no work is running. */
	async idle() {
		await this.page.waitForFunction(() => !document.querySelector("[aria-busy=true], [data-part=starting]"),
			null, { polling: 20 });
	}

	/** Load the page afresh. */
	async reload(hash = "") {
		await this.page.goto("about:blank");
		await this.page.goto(PAGE_URL + hash);
		await this.idle();
	}

	/** Follow a link within the page, which costs less than loading it. A count makes each link a new one. */
	go(values) {
		return this.follow(address(values));
	}

	async follow(link) {
		await this.page.evaluate(hash => new Promise(resolve => {
			addEventListener("hashchange", () => resolve(), { once: true });
			location.hash = hash;
		}), `${link}&visit=${++this.#visits}`);
		await this.idle();
	}

	get view() {
		return this.page.locator("main > section:not([hidden])");
	}

	field(label) {
		return this.view.getByLabel(new RegExp(`^${label}`)).filter({ visible: true });
	}

	async fill(label, text) {
		await this.field(label).fill(text);
		await this.idle();
	}

	async choose(label) {
		await this.view.getByLabel(label, { exact: true }).check();
		await this.idle();
	}

	async press(name, within = this.view) {
		await within.getByRole("button", { name, exact: true }).click();
		await this.idle();
	}

	/** The text that describes a field. It starts with "error: " if the field is marked as invalid. */
	remarkOn(label) {
		return this.field(label).evaluate(control => (control.ariaInvalid === "true" ? "error: " : "") +
			document.getElementById(control.getAttribute("aria-describedby")).textContent);
	}

	/** What the page says above the view */
	async notices() {
		return (await this.page.locator("main > .caution").allTextContents()).join("");
	}

	texts(selector) {
		return this.view.locator(selector).allTextContents();
	}

	/** The rows of Calculate */
	rows() {
		return this.page.evaluate(() => [...document.querySelectorAll(".crcs tbody tr")].map(row => {
			const [value, sent, ...parameters] = [...row.querySelectorAll("td:not(.row-actions)")]
				.map(cell => cell.textContent);

			return { name: row.dataset.name, match: row.querySelector(".badge").textContent, value, sent, parameters };
		}));
	}

	async row(name) {
		return (await this.rows()).find(row => row.name === name);
	}

	async clipboard() {
		await this.page.getByText(/^Copied /).waitFor();
		return this.page.evaluate(() => {
			document.querySelector(".toast").textContent = "";
			return navigator.clipboard.readText();
		});
	}

	/** Drop files from the disk, as a file manager does. */
	async drop(...paths) {
		const session = await this.context.newCDPSession(this.page);
		const data = { items: [], files: paths.map(path => `${process.cwd()}/${path}`), dragOperationsMask: 1 };

		await this.page.evaluate(() => {
			globalThis.dropped = new Promise(resolve => addEventListener("drop", () => resolve(), { once: true }));
		});
		for (const type of ["dragEnter", "dragOver", "drop"])
			await session.send("Input.dispatchDragEvent", { type, x: 200, y: 20, data });
		await this.page.evaluate(() => globalThis.dropped);
		await session.detach();
	}

	/** Change a field, and return the text of `selector` before any other code has had a turn. */
	textsJustAfterTyping(label, text, selector) {
		return this.field(label).evaluate((control, [text, selector]) => {
			control.value = text;
			control.dispatchEvent(new Event("input", { bubbles: true }));
			return [...control.closest("main > section").querySelectorAll(selector)]
				.filter(element => element.checkVisibility()).map(element => element.textContent).join("");
		}, [text, selector]);
	}
}
