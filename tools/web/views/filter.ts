// SPDX-License-Identifier: GPL-2.0
// Picks CRCs by name, alias or width.
import type { Model } from "../worker/models.js";

/** Names are compared without case or punctuation, as the tools compare them. */
function plain(name: string): string {
	return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

function namesOf(model: Model): string[] {
	return [model.name, ...model.aliases].map(plain);
}

function withWord(models: Model[], word: string, catalogue: Model[]): Model[] {
	const width = Number(/^(?:crc)?(\d+)(?:bits?)?$/.exec(word)?.[1]);

	// A number such as the 25 of X-25, which is no CRC's width, is a part of a name.
	if (catalogue.some(model => model.width === width))
		return models.filter(model => model.width === width);
	return models.filter(model => namesOf(model).some(name => name.includes(word)));
}

/**
 * The models that have every word of `filter`, or of any of its parts between commas. A model that
 * a part names exactly comes first. CRCs that do not fill whole bytes are rarer, and come last.
 */
export function applyFilter(models: Model[], filter: string): Model[] {
	const catalogue = [...models].sort((a, b) => Math.sign(a.width % 8) - Math.sign(b.width % 8) || a.width - b.width);
	const choices = filter.split(",").filter(choice => plain(choice) !== "");
	const exact = choices.flatMap(choice => catalogue.filter(model => namesOf(model).includes(plain(choice))));
	const alike = choices.flatMap(choice =>
		choice.split(/\s+/).reduce((left, word) => withWord(left, plain(word), catalogue), catalogue));

	return choices.length > 0 ? [...new Set([...exact, ...alike])] : catalogue;
}
