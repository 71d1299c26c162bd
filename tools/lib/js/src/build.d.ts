// SPDX-License-Identifier: GPL-2.0 OR MIT
// What build.mk hands to the bundler.

declare const CRCX_VERSION: string;

declare module "libcrcx.wasm" {
	const code: Uint8Array<ArrayBuffer>;
	export default code;
}
