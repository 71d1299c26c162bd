// SPDX-License-Identifier: GPL-2.0
// What build.mk hands to the bundler.

declare module "crcx-frame.wasm" {
	const code: Uint8Array<ArrayBuffer>;
	export default code;
}

declare module "worker.txt" {
	const script: string;
	export default script;
}
