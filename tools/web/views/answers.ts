// SPDX-License-Identifier: GPL-2.0
// What identify has found: the likeliest answer in full, and the others folded.
import { copy } from "../page/clipboard.js";
import { button, type Child, html } from "../page/dom.js";
import { modelButtons, type Page } from "../page/view.js";
import { count, grouped, pairs, sentence } from "../page/words.js";
import type { Findings } from "../worker/commands.js";
import type { Answer, Search } from "../worker/records.js";
import { frameTable } from "./frame-table.js";
import { extraSteps, hasPlainField } from "./layout.js";

/** English has common words for numbers up to 10 to this power. */
const LARGEST_NAMED_POWER = 14;
const RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const OTHER_KINDS = "The frames marked “other kind” look alike and all fail this check, so they may have another. " +
	"Paste them alone to find it";
const ONLY_THE_CRC = "The code computes only the CRC, and leaves the rest to your program.";

function isAnswer(result: Search): result is Answer {
	return result.kind !== "none";
}

function isSure(result: Search): boolean {
	return isAnswer(result) && result.sure;
}

function powerOfTen(exponent: number): string {
	if (exponent > LARGEST_NAMED_POWER)
		return "10" + String(exponent).replace(/\d/g, digit => RAISED_DIGITS.charAt(Number(digit)));
	return (10 ** exponent).toLocaleString("en", { notation: "compact", compactDisplay: "long" });
}

/** "under 1 in 10^7" becomes "under 1 in 10 million". */
function oddsInWords({ odds }: Answer): string {
	return odds.replace(/\d{4,}/, digits => grouped(Number(digits)))
		.replace(/10\^(\d+)/, (_, exponent: string) => powerOfTen(Number(exponent)));
}

function isUnnamedCrc(answer: Answer): boolean {
	return answer.name === undefined;
}

function titleOf(result: Search): string {
	const id = result.id === undefined ? "" : `ID ${result.id}: `;

	if (!isAnswer(result))
		return `${id}No check was found`;
	return id + (isUnnamedCrc(result) ? "A CRC that is not in the catalogue" : result.title.replace(/^no /, "No "));
}

function badgeOf(result: Search): Child {
	if (!isAnswer(result))
		return "";
	return html("span", { class: result.sure ? "badge good" : "badge doubt" }, result.sure ? "sure" : "not sure");
}

function shareOf({ good, frames }: Answer): string {
	if (good < frames)
		return `${grouped(good)} of ${count(frames, "frame")}`;
	if (frames === 1)
		return "the only frame";
	return frames === 2 ? "both frames" : `all ${count(frames, "frame")}`;
}

function evidenceOf(answer: Answer): string {
	return `It fits ${shareOf(answer)}. The chance that this is an accident is ${oddsInWords(answer)}.`;
}

function noteList(notes: string[]): Child {
	const items = notes.map(note => html("li", {}, sentence(note)));

	return notes.length > 0 ? html("ul", { class: "notes" }, ...items) : "";
}

function copyableLine(text: string, what: string): HTMLElement {
	return html("p", { class: "command" }, html("code", {}, text),
		button({ class: "link", "aria-label": `Copy ${what}` }, "Copy", () => void copy(text, what)));
}

/** The other views get what the CRC of a good frame is computed over. Calculate also gets that frame's check. */
function buttonsOf(answer: Answer, page: Page): Child[] {
	if (answer.model === undefined)
		return [];

	const { message, field, expected = "" } = answer.list.find(frame => frame.verdict === "good" && frame.message) ?? {};
	const spaced = (hex: string) => pairs(hex).join(" ");
	const bytes = message?.hex === undefined ? undefined : { form: "hex", message: spaced(message.hex) };
	const bits = message?.bits === undefined ? undefined : { form: "bits", message: message.bits };
	const expect = field?.hex !== undefined && hasPlainField(answer) ? spaced(field.hex) : `0x${expected}`;
	const steps = extraSteps(answer);

	return [
		steps === "" ? "" : html("p", { class: "caution" }, `${steps} ${ONLY_THE_CRC}`),
		// With commas, the parameters are the name by which the other views know the CRC.
		modelButtons(page, answer.name ?? answer.model.replaceAll(" ", ","), {
			calculate: bytes === undefined ? {} : { ...bytes, expect, filter: "" },
			understand: { ...bytes ?? bits, other: "" },
			code: {},
		}, steps),
	];
}

function bodyOf(result: Search, page: Page): Child[] {
	if (!isAnswer(result))
		return [noteList(result.search), frameTable(result, [])];

	const hasOtherKinds = result.list.some(({ verdict }) => verdict === "other kind");
	// The options in brackets are in the command below.
	const layout = result.layout.replace(/ \(--[^)]*\)/g, "").replace(/^, of /, "the check is of ").replace(/^, /, "");

	return [
		isUnnamedCrc(result) ? copyableLine(result.title, "the parameters") : "",
		html("p", { class: "evidence" }, layout === "" ? "" : `${sentence(layout)} `, evidenceOf(result)),
		noteList([...hasOtherKinds ? [OTHER_KINDS] : [], ...result.remarks, ...result.search]),
		...buttonsOf(result, page),
		frameTable(result, result.args),
		copyableLine(`crcx-frame verify ${result.args.join(" ")} FILE`, "the command that checks more frames"),
	];
}

/** A bus has hundreds of IDs, so the body is made only when it is asked for. */
function folded(result: Search, page: Page): HTMLElement {
	const brief = isAnswer(result) ? `chance of an accident: ${oddsInWords(result)}` : count(result.frames, "frame");
	const details = html("details", { class: "answer" },
		html("summary", {}, html("strong", {}, titleOf(result)), " ", badgeOf(result), " ", html("small", {}, brief)));

	details.addEventListener("toggle", () => { details.append(...bodyOf(result, page)); }, { once: true });
	return details;
}

/** Sure answers come first, then doubtful ones, then IDs without any. Each group keeps its order. */
function ranked(results: Search[]): Search[] {
	const rank = (result: Search) => Number(isSure(result)) + Number(isAnswer(result));

	return [...results].sort((a, b) => rank(b) - rank(a));
}

function headingOfOthers(results: Search[]): string {
	const ids = new Set(results.map(result => result.id));
	const sureIds = new Set(results.filter(isSure).map(result => result.id));

	if (ids.size === 1)
		return "Other answers";
	return `Other results: in all, ${sureIds.size} of ${ids.size} IDs ${sureIds.size === 1 ? "has" : "have"} a sure answer`;
}

/** One line, which a screen reader speaks when the search ends */
export function summaryOf({ results }: Findings): string {
	const [best] = ranked(results);

	if (best === undefined || !isAnswer(best))
		return "No check was found.";
	return `${best.sure ? "Found" : "A guess"}: ${titleOf(best)}.`;
}

export function answerCards({ results, notes }: Findings, page: Page): Child[] {
	const [best, ...others] = ranked(results);

	if (best === undefined)
		return [];
	return [
		html("article", { class: "card answer" }, html("h2", {}, titleOf(best), " ", badgeOf(best)), ...bodyOf(best, page)),
		others.length === 0 ? "" :
			html("section", { class: "card" }, html("h2", {}, headingOfOthers(results)),
				...others.map(other => folded(other, page))),
		notes.length === 0 ? "" :
			html("section", { class: "card" }, html("h2", {}, "How the capture was read"), noteList(notes)),
	];
}
