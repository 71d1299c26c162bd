// SPDX-License-Identifier: GPL-2.0
// A long division, drawn as on paper.
import { type Child, html } from "../page/dom.js";
import { count } from "../page/words.js";
import type { Model } from "../worker/models.js";
import type { Division } from "../worker/records.js";

/** Enough for any message of 32 bytes. Thousands of lines would stall the page. */
const STEPS_DRAWN = 256;

/** A line of bits that starts `column` places after the start of the dividend */
function line(label: string, column: number, kind: string, ...bits: Child[]): HTMLElement {
	const digits = html("span", { class: `digits ${kind}` }, ...bits);

	// The policy forbids the attribute "style", and allows its object.
	digits.style.marginLeft = `${column}ch`;
	return html("div", {}, html("span", { class: "label" }, label), digits);
}

function drawing({ dividend, divisor, quotient, remainder, steps, zeros }: Division): HTMLElement {
	const messageBits = dividend.length - zeros;
	const lines = [
		line("quotient", dividend.length - quotient.length, "quotient", quotient),
		line("dividend", 0, "dividend", html("span", { class: "covered" }, dividend.slice(0, messageBits)),
			dividend.slice(messageBits)),
	];

	for (const step of steps.slice(0, STEPS_DRAWN)) {
		lines.push(line("XOR", step.at, "divisor", divisor));
		if (step !== steps.at(-1))
			lines.push(line("", step.rest_at, "rest", step.rest));
	}
	if (steps.length > STEPS_DRAWN)
		lines.push(line("", 0, "", `… and ${count(steps.length - STEPS_DRAWN, "more step")}`));
	lines.push(line("remainder", dividend.length - remainder.length, "remainder check", remainder));
	return html("div", { class: "division", tabindex: 0, role: "group", "aria-label": "The steps of the division" },
		...lines);
}

function isZero(hex: string): boolean {
	return BigInt(hex) === 0n;
}

function beforeWords(model: Model, { dividend, zeros }: Division): string {
	const order = model.refin ? " This CRC sends the low bit of each byte first." : "";
	const preset = isZero(model.init) ? "" : ` The preset ${model.init} is XORed onto its start.`;

	return `The dividend is the ${count(dividend.length - zeros, "bit")} of the message in the order sent, ` +
		`and then ${count(zeros, "zero")}.${order}${preset}`;
}

function afterWords(model: Model): string {
	const steps = [
		model.refout ? "with its bits reversed" : "",
		isZero(model.xorout) ? "" : `XORed with ${model.xorout}`,
		model.byteswap ? "with its bytes swapped" : "",
	].filter(step => step !== "");

	return steps.length === 0 ? "The remainder is the CRC: " : `The remainder, ${steps.join(", then ")}, is the CRC: `;
}

export function divisionOf(title: string, model: Model, division: Division): Child[] {
	return [
		html("h3", {}, title),
		html("p", {}, beforeWords(model, division),
			" The divisor is the polynomial, ", html("code", {}, division.divisor), "."),
		drawing(division),
		html("p", {}, afterWords(model), html("code", { class: "part check" }, `0x${division.crc}`)),
	];
}
