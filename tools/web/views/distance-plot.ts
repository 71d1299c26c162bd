// SPDX-License-Identifier: GPL-2.0
// A plot of Hamming distance against the length of the data, on a logarithmic axis.
import { svg } from "../page/dom.js";
import { count, grouped } from "../page/words.js";
import type { Distance } from "../worker/records.js";

export interface Series {
	title: string;
	/** The class that gives the line its colour */
	colour: string;
	distances: Distance[];
}

/** A stretch of lengths, up to `end` bits, that has one distance. Unless `exact`, that is a lower bound. */
interface Step {
	distance: number;
	end: number;
	exact: boolean;
}

const HEIGHT = 360;
const MARGIN = { left: 46, right: 18, top: 12, bottom: 44 };
/** The axis ends at 2 to this power at most, which is 8 GiB. */
const LARGEST_POWER = 36;
/** The least room for a label, in pixels */
const LABEL_WIDTH = 44, LABEL_HEIGHT = 22;
/** Two lines are drawn this many pixels apart, so that neither hides the other. */
const LINE_GAP = 3;
/** Every CRC that analyze gives distances for catches one flipped bit at any length. */
const LEAST_DISTANCE = 2;

function stepsOf(distances: Distance[]): Step[] {
	const steps: Step[] = [];
	let exact = true;

	// A distance is exact where the next higher one is known to have ended.
	for (const { distance, bits, exact: endIsExact } of [...distances].reverse()) {
		if (Number(bits) > (steps.at(-1)?.end ?? 0))
			steps.push({ distance, end: Number(bits), exact });
		exact = endIsExact;
	}
	return [...steps, { distance: LEAST_DISTANCE, end: Infinity, exact }];
}

/** 2 to the power, as 256, 4K or 1M */
function powerLabel(power: number): string {
	return grouped(2 ** (power % 10)) + (["", "K", "M", "G"][Math.floor(power / 10)] ?? "");
}

class Axes {
	readonly #width: number;
	readonly #powers: number;
	readonly #highest: number;

	constructor(width: number, steps: Step[]) {
		const longest = Math.max(1, ...steps.map(step => step.end).filter(Number.isFinite));

		this.#width = width;
		this.#powers = Math.min(Math.ceil(Math.log2(longest)) + 3, LARGEST_POWER);
		this.#highest = Math.max(...steps.map(step => step.distance)) + 1;
	}

	x(bits: number): number {
		return MARGIN.left + Math.min(Math.log2(bits) / this.#powers, 1) * (this.#width - MARGIN.left - MARGIN.right);
	}

	y(distance: number): number {
		return MARGIN.top + (1 - distance / this.#highest) * (HEIGHT - MARGIN.top - MARGIN.bottom);
	}

	draw(): SVGElement[] {
		const left = this.x(1), right = this.x(Infinity), bottom = this.y(0);
		const middle = (MARGIN.top + bottom) / 2;
		const marks = [
			svg("text", { x: (left + right) / 2, y: HEIGHT - 6, class: "centred" }, "Data, in bits (K is 1,024)"),
			svg("text", { transform: `translate(12 ${middle}) rotate(-90)`, class: "centred" }, "Hamming distance"),
		];

		for (let power = 0; power <= this.#powers; power += Math.ceil(LABEL_WIDTH / (this.x(2) - left))) {
			const x = this.x(2 ** power);

			marks.push(svg("path", { class: "grid", d: `M${x} ${MARGIN.top}V${bottom}` }),
				svg("text", { x, y: bottom + 17, class: "centred" }, powerLabel(power)));
		}
		for (let distance = 0; distance <= this.#highest; distance += Math.ceil(LABEL_HEIGHT / (bottom - this.y(1)))) {
			const y = this.y(distance);

			marks.push(svg("path", { class: "grid", d: `M${left} ${y}H${right}` }),
				svg("text", { x: left - 8, y: y + 4, class: "ending" }, String(distance)));
		}
		return marks;
	}
}

function drawSeries(axes: Axes, { title, colour, distances }: Series, offset: number): SVGElement {
	const steps = stepsOf(distances);
	const paths = steps.flatMap((step, index) => {
		const before = steps[index - 1], start = before?.end ?? 1;
		const d = `M${axes.x(start)} ${axes.y((before ?? step).distance)}V${axes.y(step.distance)}H${axes.x(step.end)}`;
		const reach = step.end === Infinity ? "at any greater length" : `up to ${count(step.end, "bit")}`;
		const tip = `${title}: distance ${step.exact ? "" : "at least "}${step.distance} ${reach}`;

		if (start >= 2 ** LARGEST_POWER)
			return [];
		return svg("path", { d, class: step.exact ? "exact" : "bound" }, svg("title", {}, tip));
	});

	return svg("g", { class: `series ${colour}`, transform: `translate(0 ${offset})` }, ...paths);
}

/** `width` is in pixels, so that the labels have their true size on any screen. */
export function distancePlot(series: Series[], width: number): SVGElement {
	const axes = new Axes(width, series.flatMap(({ distances }) => stepsOf(distances)));
	const label = `Hamming distance against length for ${series.map(({ title }) => title).join(" and ")}. ` +
		"The table below has the same figures.";

	return svg("svg", { viewBox: `0 0 ${width} ${HEIGHT}`, role: "img", "aria-label": label }, ...axes.draw(),
		...series.map((one, index) => drawSeries(axes, one, LINE_GAP * (index - (series.length - 1) / 2))));
}
