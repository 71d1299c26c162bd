// SPDX-License-Identifier: GPL-2.0
// Code. The suite "generate" runs what the program prints, so the page need only show the same.
import assert from "node:assert/strict";
import fs from "node:fs";
import { native } from "./workbench.mjs";

export async function the_code_is_what_generate_prints(w) {
	const shows = async (fileName, ...options) => {
		const code = native("crcx-frame", "generate", "-a", "modbus", "--name", "bus_crc", ...options);

		assert.deepEqual(await w.texts("h2, .listing"), [fileName, code]);
		return code;
	};

	await w.go({ view: "code", model: "modbus" });
	await w.fill("Name", "bus_crc");
	await w.field("Table").selectOption("nibble");
	await w.choose("On an AVR, keep the table in flash");
	await shows("bus_crc.h", "--style", "nibble", "--progmem");
	await w.choose("Python");
	await shows("bus_crc.py", "--lang", "python", "--style", "nibble");
	await w.choose("Verilog");
	await w.fill("Data width", "32");
	await shows("bus_crc.v", "--lang", "verilog", "--data-width", "32");
	await w.choose("VHDL");
	await w.choose("Byte enables for the last word");

	const code = await shows("bus_crc.vhd", "--lang", "vhdl", "--data-width", "32", "--byte-enables");
	const download = w.page.waitForEvent("download");

	await w.press("Save");
	assert.equal((await download).suggestedFilename(), "bus_crc.vhd");
	assert.equal(fs.readFileSync(await (await download).path(), "utf8"), code);
	await w.press("Copy");
	assert.equal(await w.clipboard(), code);
	assert.equal(await w.textsJustAfterTyping("CRC", "kermit", ".listing"), "");
	await w.idle();
}

export async function a_refused_option_is_named_beside_its_field(w) {
	for (const [values, label, error] of [
		[{ name: "1st" }, "Name", /"1st"/], [{ lang: "vhdl", "data-width": "7" }, "Data width", /multiple of 8/],
		[{ model: "crc-82/darc" }, "CRC", /64 bits/],
		[{ lang: "vhdl", "byte-enables": "on" }, "Data width", /Byte enables work only with a data width/],
	]) {
		await w.go({ view: "code", ...values });
		assert.match(await w.remarkOn(label), /^error: /);
		assert.match(await w.remarkOn(label), error);
		assert.doesNotMatch(await w.remarkOn(label), /--|crcx/);
		assert.ok(await w.view.locator(".listing").isHidden());
	}
	await w.go({ view: "code", lang: "python", style: "slice8", model: "width=16 poly=0xa001 refin=true" });
	assert.deepEqual(await w.texts("option:disabled"), ["2,048 entries: fastest"]);
	assert.ok(await w.view.locator(".listing").isVisible());
	assert.match(await w.remarkOn("CRC"), /0xa001 is 0x8005 reversed/);
}
