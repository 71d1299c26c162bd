// SPDX-License-Identifier: GPL-2.0
// A table of what each CRC is sure to catch, with a column for each.
import { type Child, html } from "../page/dom.js";
import { count } from "../page/words.js";
import type { Analysis } from "../worker/records.js";

export interface Column {
	title: string;
	colour: string;
	analysis: Analysis;
}

type Fact = [heading: string, cell: (analysis: Analysis) => Child];

/** x^16 gets a raised 16, which a screen reader still speaks as a power. */
function polynomial(text: string): HTMLElement {
	const pieces = text.split(/\^(\d+)/).map((piece, index) => index % 2 === 0 ? piece : html("sup", {}, piece));

	return html("span", { role: "math", "aria-label": text }, ...pieces);
}

function code(text: string | undefined): Child {
	return text === undefined ? "none" : html("code", {}, text);
}

function reachOf({ distances }: Analysis, wanted: number): string {
	const entry = distances?.find(({ distance }) => distance === wanted);

	if (entry === undefined || entry.bits === "0")
		return "never";
	return `${entry.exact ? "up to" : "at least"} ${count(BigInt(entry.bits), "bit")}`;
}

/** A distance that reaches as far as the next higher one, in every column, says nothing new. */
function distanceFacts(columns: Column[]): Fact[] {
	const distances = new Set(columns.flatMap(({ analysis }) => analysis.distances ?? []).map(entry => entry.distance));

	return [...distances]
		.filter(distance => columns.some(({ analysis }) => reachOf(analysis, distance) !== reachOf(analysis, distance + 1)))
		.map(distance => [`Distance ${distance}`, analysis => reachOf(analysis, distance)]);
}

const OTHER_FACTS: Fact[] = [
	["Bursts", ({ burst }) => burst === 0 ? "no error in the data is caught" : `all caught up to ${count(burst, "bit")}`],
	["Odd numbers of errors", ({ odd }) => odd === true ? "all caught" : "not all caught"],
	["Polynomial", ({ algebraic }) => polynomial(algebraic)],
	["Factors", ({ factors }) => polynomial(factors)],
	["Normal", ({ normal }) => code(normal)],
	["Reversed", ({ reversed }) => code(reversed)],
	["Koopman", ({ koopman }) => code(koopman)],
];

const FLUSH_FACT: Fact =
	["Counted as data", ({ flush }) => flush === 0 ? "the message" : `the message and ${flush} zero bits that are not sent`];

export function guaranteeTable(columns: Column[]): HTMLElement {
	const isFlushed = columns.some(({ analysis }) => analysis.flush > 0);
	const facts = [...distanceFacts(columns), ...isFlushed ? [FLUSH_FACT] : [], ...OTHER_FACTS];

	return html("table", { class: "facts" },
		html("thead", {}, html("tr", {}, html("td"),
			...columns.map(({ title, colour }) => html("th", { scope: "col", class: `key ${colour}` }, title)))),
		html("tbody", {}, ...facts.map(([heading, cell]) => html("tr", {}, html("th", { scope: "row" }, heading),
			...columns.map(({ analysis }) => html("td", {}, cell(analysis)))))));
}
