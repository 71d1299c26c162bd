// SPDX-License-Identifier: GPL-2.0
// The lines of JSON that crcx-frame prints. crcx-frame(1) describes each member.

/** A stretch of bytes or of bits */
export type Units = { hex: string; bits?: never } | { bits: string; hex?: never };

export type Part = Units & { role: "covered" | "check" | "other"; length: number };

export interface ListedFrame {
	number: number;
	verdict: "good" | "damaged" | "other kind" | "cut short" | "unchecked";
	parts: Part[];
	expected?: string;
	/** The check's field as it should be sent */
	field?: Units;
	message?: Units;
}

/** A line of "identify --json --list" for frames in which no check was found */
export interface Search {
	kind: string;
	id?: string;
	frames: number;
	search: string[];
	list: ListedFrame[];
}

/** A line of "identify --json --list" for a check that was found */
export interface Answer extends Search {
	args: string[];
	name?: string;
	/** A checksum has no model. */
	model?: string;
	title: string;
	layout: string;
	odds: string;
	sure: boolean;
	/** The check's bytes are not in their usual order. */
	swapped: boolean;
	good: number;
	remarks: string[];
}

/** The line of "divide --json" */
export interface Division {
	byte_order: "big" | "little";
	model?: string;
	divisor: string;
	dividend: string;
	zeros: number;
	quotient: string;
	steps: { at: number; rest_at: number; rest: string }[];
	remainder: string;
	crc: string;
}

export interface Distance {
	distance: number;
	bits: string;
	exact: boolean;
}

/** The line of "analyze --json". A power of x catches nothing, and lacks the last three members. */
export interface Analysis {
	normal: string;
	reversed: string;
	koopman?: string;
	algebraic: string;
	factors: string;
	burst: number;
	flush: number;
	period?: string;
	odd?: boolean;
	distances?: Distance[];
}
