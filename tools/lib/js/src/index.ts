// SPDX-License-Identifier: GPL-2.0 OR MIT
// libcrcx computes any CRC of 1 to 128 bits: new CRC("crc32c").sum("123456789")
import { library } from "./wasm.js";

export { CRC, type StreamOptions } from "./crc.js";
export type { Data } from "./data.js";
export { Hash } from "./hash.js";
export type { Model } from "./model.js";
export type { Source } from "./streams.js";

/** The version of the library, such as "1.1.0" */
export const version: string = CRCX_VERSION;

/** The names of the standard CRCs. `new CRC(name)` has the parameters and aliases of each. */
export function catalogue(): string[] {
	const lib = library();
	const names: string[] = [];

	for (;;) {
		const name = lib.exports.crcx_catalogue_name(names.length);

		if (name === 0)
			return names;
		names.push(lib.readString(name));
	}
}
