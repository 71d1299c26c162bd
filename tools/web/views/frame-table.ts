// SPDX-License-Identifier: GPL-2.0
// The frames of a capture as they were read, with their cover, their check and their verdict.
import { type Child, html, spoken } from "../page/dom.js";
import { count, grouped, pairs } from "../page/words.js";
import type { ListedFrame, Search, Units } from "../worker/records.js";

const ROLES = { covered: "covered", check: "check", other: "not covered" };
const VERDICTS = {
	"good": "✓ good", "damaged": "✗ bad", "other kind": "other kind", "cut short": "cut short", "unchecked": "–",
};
/** A frame with a check after each block may have any number of parts. */
const PARTS_SHOWN = 64;

/** A byte of a frame that is text */
function character(pair: string): string {
	const code = parseInt(pair, 16);

	return code >= 0x20 && code < 0x7f ? String.fromCharCode(code) : `\\x${pair}`;
}

function partText(part: Units & { length?: number }, isText: boolean): string {
	const units = part.bits?.split("") ?? pairs(part.hex ?? "");
	const isHex = part.hex !== undefined && !isText;
	const text = (isText ? units.map(character) : units).join(isHex ? " " : "");
	const more = (part.length ?? 0) - units.length;

	return more > 0 ? `${text} … and ${grouped(more)} more` : text;
}

function partsOf(frame: ListedFrame, isText: boolean): Child[] {
	const children = frame.parts.slice(0, PARTS_SHOWN).flatMap(part => [
		frame.parts.length > 1 ? spoken(`${ROLES[part.role]}: `) : "",
		html("span", { class: `part ${part.role}` }, partText(part, isText)),
		" ",
	]);

	return frame.parts.length > PARTS_SHOWN ? [...children, "…"] : children;
}

function rowOf(frame: ListedFrame, isText: boolean): HTMLElement {
	const { number, verdict, field } = frame;
	const correction = verdict === "damaged" && field !== undefined ?
		html("small", {}, `should be ${partText(field, isText)}`) : "";

	return html("tr", { "data-verdict": verdict },
		html("th", { scope: "row" }, grouped(number)),
		html("td", { class: "verdict" }, VERDICTS[verdict]),
		html("td", { class: "units" }, ...partsOf(frame, isText), correction));
}

function legend(): HTMLElement {
	return html("p", { class: "legend", "aria-hidden": "true" },
		...Object.entries(ROLES).map(([role, words]) => html("span", { class: `part ${role}` }, words)));
}

/** `args` are the options of the answer, or none if there is no answer. */
export function frameTable({ list, frames }: Search, args: string[]): HTMLElement {
	const isText = args.includes("--ascii"), isStuffed = args.some(arg => arg.startsWith("--stuffing"));
	const headings = ["#", "Verdict", isStuffed ? "Frame, without flags and stuffing" : "Frame as read"];
	const shown = list.length < frames ? `${count(frames, "frame")}, of which ${grouped(list.length)} are shown` :
		count(frames, "frame");

	return html("div", { class: "framed" },
		html("div", { class: "heading-row" }, html("h3", {}, shown), args.length > 0 ? legend() : ""),
		html("table", { class: "frames" },
			html("thead", {}, html("tr", {}, ...headings.map(heading => html("th", { scope: "col" }, heading)))),
			html("tbody", {}, ...list.map(frame => rowOf(frame, isText)))));
}
