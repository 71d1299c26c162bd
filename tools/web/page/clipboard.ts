// SPDX-License-Identifier: GPL-2.0
// Copying, with a notice that is both shown and spoken.
import { html, part } from "./dom.js";

const NOTICE_MS = 2500;

let timer: number | undefined;

function notify(text: string): void {
	const notice = part(document, "toast");

	notice.textContent = text;
	clearTimeout(timer);
	timer = setTimeout(() => { notice.textContent = ""; }, NOTICE_MS);
}

/** A page that is served by plain HTTP has no navigator.clipboard. */
function copyBySelection(text: string): boolean {
	const focused = document.activeElement;
	const box = html("textarea", { class: "spoken", readonly: "" }, text);

	document.body.append(box);
	box.select();
	// eslint-disable-next-line @typescript-eslint/no-deprecated
	const copied = document.execCommand("copy");

	box.remove();
	if (focused instanceof HTMLElement)
		focused.focus();
	return copied;
}

/** The notice calls the text `what`. */
export async function copy(text: string, what = text): Promise<void> {
	let copied = true;

	try {
		await navigator.clipboard.writeText(text);
	} catch {
		copied = copyBySelection(text);
	}
	notify(copied ? `Copied ${what}` : "The browser does not let this page copy. Select the text instead.");
}
