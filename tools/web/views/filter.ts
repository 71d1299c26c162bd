// SPDX-License-Identifier: GPL-2.0
// Picks CRCs by name, alias, width or polynomial.
import type { Model } from "../worker/models.js";

/** Names are compared without case or punctuation, as the tools compare them. */
function plain(name: string): string {
	return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

function namesOf(model: Model): string[] {
	return [model.name, ...model.aliases].map(plain);
}

/** A number in hex is a polynomial. With 0x, it may also be the preset by which other calculators label a CRC. */
function hasNumber(model: Model, word: string): boolean {
	const digits = (hex: string) => hex.replace(/^(0x)?0*/, "");

	return digits(word) === digits(model.poly) || (word.startsWith("0x") && digits(word) === digits(model.init));
}

function withWord(models: Model[], word: string, catalogue: Model[]): Model[] {
	const width = Number(/^(?:crc)?(\d+)(?:bits?)?$/.exec(word)?.[1]);

	// A number such as the 25 of X-25, which is no CRC's width, is a part of a name.
	if (catalogue.some(model => model.width === width))
		return models.filter(model => model.width === width);
	return models.filter(model => namesOf(model).some(name => name.includes(word)) || hasNumber(model, word));
}

function withWords(catalogue: Model[], words: string[]): Model[] {
	return words.reduce((left, word) => withWord(left, plain(word), catalogue), catalogue);
}

/** A label such as CRC-CCITT (0x1D0F) has its words in no one name, so punctuation may also part words. */
function withChoice(catalogue: Model[], choice: string): Model[] {
	const models = withWords(catalogue, choice.split(/\s+/));

	return models.length > 0 ? models : withWords(catalogue, choice.split(/[\s\p{P}]+/u));
}

/**
 * The models that have every word of `filter`, or of any of its parts between commas. A model that
 * a part names exactly comes first. CRCs that do not fill whole bytes are rarer, and come last.
 */
export function applyFilter(models: Model[], filter: string): Model[] {
	const catalogue = [...models].sort((a, b) => Math.sign(a.width % 8) - Math.sign(b.width % 8) || a.width - b.width);
	const choices = filter.split(",").filter(choice => plain(choice) !== "");
	const exact = choices.flatMap(choice => catalogue.filter(model => namesOf(model).includes(plain(choice))));
	const alike = choices.flatMap(choice => withChoice(catalogue, choice));

	return choices.length > 0 ? [...new Set([...exact, ...alike])] : catalogue;
}
