// SPDX-License-Identifier: GPL-2.0
// Calculate, for typed messages. Values come from the bit-by-bit reference or the catalogue's checks.
import assert from "node:assert/strict";
import { native, vectors } from "./workbench.mjs";

const NINE = "313233343536373839";

const names = rows => rows.map(row => row.name);
const matches = rows => rows.filter(row => row.match).map(row => `${row.name} ${row.match}`);

function digestOf(model, bytes) {
	return BigInt("0x" + model.prefixes.find(([bits]) => bits === 8 * bytes)[1]);
}

export async function every_crc_agrees_with_the_reference(w) {
	await w.go({ hex: "" });
	for (const bytes of [0, 1, 255, 20011]) {
		await w.fill("Message", vectors.message.slice(0, 2 * bytes).replace(/.{64}/g, "$&\n"));

		const rows = await w.rows();

		assert.equal(rows.length, vectors.named.length);
		for (const model of vectors.named) {
			const { value, parameters: [poly, init, refin, refout, xorout] } = rows.find(row => row.name === model.name);

			assert.deepEqual([model.name, ...[value, poly, init, xorout].map(BigInt), refin, refout],
				[model.name, digestOf(model, bytes), ...[model.poly, model.init, model.xorout].map(BigInt),
					...[model.refin, model.refout].map(flag => flag ? "yes" : "no")]);
		}
	}
}

export async function bytes_are_in_the_order_that_encode_sends(w) {
	await w.go({ text: "123456789" });
	for (const { name, sent } of await w.rows())
		assert.equal(NINE + sent.replaceAll(" ", ""),
			native("crcx-frame", "encode", "-a", name, "--pad", "--hex", NINE).trim(), name);
	assert.equal((await w.row("CRC-16/MODBUS")).sent, "37 4b");
	assert.equal((await w.row("CRC-16/XMODEM")).sent, "31 c3");
}

export async function a_link_shows_the_bytes_that_it_computes(w) {
	for (const [link, hex, shown, ends] of [
		["é€😀", "c3a9e282acf09f9880", "é€😀"], ["a%0Ab", "610a62", "a\nb", "lf"],
		["a%0Ab&ends=crlf", "610d0a62", "a\nb", "crlf"], ["a%0D%0Ab", "610d0a62", "a\nb", "crlf"],
		["%0D%0A%0A", "0d0a0a", "0d 0a 0a"], ["%FF%80", "ff80", "ff 80"],
	]) {
		await w.follow(`#filter=iso-hdlc&text=${link}`);
		assert.equal((await w.row("CRC-32/ISO-HDLC")).value, "0x" + native("crcx-af", "--hex", hex).slice(0, 8));
		assert.equal(await w.field("Message").inputValue(), shown);
		assert.equal((await w.notices()).includes("shown as hex"), shown.includes(" "));
		if (ends)
			assert.equal(await w.field("Lines end in").inputValue(), ends);
	}
}

export async function hex_is_read_as_the_tools_read_it(w) {
	await w.go({ hex: "", filter: "modbus" });
	for (const paste of [
		"{ 0x31, 0x32, 0x33, 0x34, 0x35, 0x36, 0x37, 0x38, 0x39 }", "b'1234\\x356789'",
		"00000000: 3132 3334 3536 3738 39                   123456789",
		// Each no-break space is one character and two bytes.
		"31 32 33 34 35 36 37 38 39".replaceAll(" ", "\u00a0".repeat(300)),
	]) {
		await w.fill("Message", paste);
		assert.equal((await w.row("CRC-16/MODBUS")).value, "0x4b37", paste);
		assert.match(await w.remarkOn("Message"), /^9 bytes: 31 32 33 34 35 36 37 38 39/);
	}
}

export async function bad_input_is_named_beside_its_field_and_the_rest_stays(w) {
	for (const [hex, error] of [
		["01 0z", /"z" at column 5/], ["01\x0002", /NUL/], ["{12}abc", /holds bits/], ["123#11\n124#22", /holds 2 frames/],
		["123456789", /^error: If this is text, choose Text\. .*odd number/], ["[1, 2, 10]", /decimal/],
	]) {
		await w.go({ hex, filter: "modbus" });
		assert.match(await w.remarkOn("Message"), /^error: /);
		assert.match(await w.remarkOn("Message"), error);
		assert.doesNotMatch(await w.remarkOn("Message"), /--|crcx/);
		assert.deepEqual((await w.rows()).map(row => [row.value, row.parameters[0]]), [["", "0x8005"]]);
	}
	await w.go({ hex: NINE, filter: "modbus", expect: "xyz", model: "width=16 poly=0x123456" });
	assert.match(await w.remarkOn("Expected CRC"), /^error: .*"x"/);
	assert.match(await w.remarkOn("Or as one line"), /^error: poly/);
	assert.equal((await w.row("CRC-16/MODBUS")).value, "0x4b37");
	await w.fill("Expected CRC", "4b37");
	assert.equal(await w.remarkOn("Expected CRC"), "1 CRC gives this value.");
}

export async function rows_that_give_the_expected_value_come_first(w) {
	await w.go({ text: "123456789" });
	for (const [expected, wanted] of [
		["0xCBF43926", ["CRC-32/ISO-HDLC matches"]],
		["0x2639F4CB", ["CRC-32/ISO-HDLC matches with its bytes swapped"]],
		["2639f4cb", ["CRC-32/ISO-HDLC matches the bytes as sent"]],
		["26 39 f4 cb", ["CRC-32/ISO-HDLC matches, low byte first"]],
		["343", ["CRC-10/ATM-FLUSHED matches the value"]],
		["0xa1", ["CRC-8/I-432-1 matches", "CRC-8/MAXIM-DOW matches"]],
		["90 6e", ["CRC-16/IBM-SDLC matches, high byte first", "CRC-16/X-25-WIRE matches, low byte first"]],
		["0x0004", ["CRC-3/GSM same number, other width"]],
		["3421780262", ["CRC-32/ISO-HDLC matches as decimal"]],
		["-873187034", ["CRC-32/ISO-HDLC matches as signed decimal"]],
		["0xFFFFFFFFCBF43926", ["CRC-32/ISO-HDLC matches as a sign-extended number"]],
		["12345678", []],
	]) {
		await w.fill("Expected CRC", expected);

		const rows = await w.rows();

		assert.deepEqual(matches(rows), wanted);
		assert.deepEqual(matches(rows.slice(0, wanted.length)), wanted);
	}
	assert.match(await w.remarkOn("Expected CRC"), /^No CRC of the catalogue gives/);
}

export async function a_match_that_is_not_plain_is_explained(w) {
	for (const [values, words] of [
		[{ text: "123456789", expect: "4b37" }, /^Hidden by the filter: CRC-16\/MODBUS matches/],
		[{ text: "123456789", expect: "000000a1", filter: "maxim" }, /^CRC-8\/MAXIM-DOW: same number, other width/],
		[{ text: NINE, expect: "4b37" }, /^If you choose Hex for the message, CRC-16\/MODBUS matches/],
		[{ hex: "12", expect: native("crcx-af", "--string", "12").slice(0, 8) }, /^If you choose Text .*ISO-HDLC matches/],
	]) {
		await w.go({ filter: "darc", ...values });
		assert.match(await w.remarkOn("Expected CRC"), words);
		assert.deepEqual(await w.texts(".matching"), []);
	}
}

export async function the_filter_takes_names_aliases_and_widths(w) {
	const filtered = async filter => {
		await w.fill("Filter$", filter);
		return names(await w.rows());
	};

	await w.go({ text: "1" });
	assert.deepEqual(await filtered("ccitt-false"), ["CRC-16/IBM-3740"]);
	assert.deepEqual(await filtered("usb 16, Modbus"), ["CRC-16/MODBUS", "CRC-16/USB"]);
	assert.equal((await filtered("crc32c"))[0], "CRC-32/ISCSI");
	assert.equal((await filtered("x 25"))[0], "CRC-16/IBM-SDLC");
	assert.deepEqual(await filtered("3"), ["CRC-3/GSM", "CRC-3/ROHC"]);
	assert.deepEqual((await filtered("0x1021")).sort(),
		names(vectors.named.filter(model => BigInt(model.poly) === 0x1021n)).sort());
	assert.deepEqual(await filtered("CRC-CCITT (0xFFFF)"), ["CRC-16/IBM-3740"]);
	assert.deepEqual(await filtered("CRC-CCITT (0x1D0F)"), ["CRC-16/SPI-FUJITSU"]);
	for (const name of ["CRC-CCITT", "CRC16_CCITT_ZERO"]) {
		assert.ok((await filtered(name)).includes("CRC-16/XMODEM"), name);
		assert.match(await w.remarkOn("Filter$"), /the name is also used for/);
	}
	assert.deepEqual(await filtered("modbos"), []);
	assert.match(await w.remarkOn("Filter$"), /^error: No CRC is called .*nearest: CRC-16\/MODBUS/);
	await w.press("64");
	assert.deepEqual(names(await w.rows()), names(vectors.named.filter(model => model.width === 64)));
}

export async function any_model_can_be_given_by_its_parameters(w) {
	await w.go({ hex: vectors.message.slice(0, 2 * 16), filter: "modbus", model: "crc8" });
	for (const model of vectors.random.filter(({ width }) => [1, 13, 64, 128].includes(width))) {
		await w.fill("Width", String(model.width));
		for (const name of ["Poly", "Init", "XorOut"])
			await w.fill(name, BigInt(model[name.toLowerCase()]).toString(16));
		await w.field("RefIn").setChecked(Boolean(model.refin));
		await w.field("RefOut").setChecked(Boolean(model.refout));
		await w.idle();
		assert.equal(BigInt((await w.rows())[0].value), digestOf(model, 16), `width ${model.width}`);
	}
	await w.fill("Or as one line", "kermit");
	assert.equal(await w.field("Poly").inputValue(), "0x1021");
	await w.fill("Poly", "A001");
	assert.match(await w.remarkOn("Or as one line"), /0xa001 is 0x8005 reversed/);
}

export async function a_value_its_bytes_and_its_row_can_be_copied(w) {
	await w.go({ text: "123456789", filter: "modbus" });
	await w.press("0x4b37");
	assert.equal(await w.clipboard(), "0x4b37");
	await w.press("37 4b");
	assert.equal(await w.clipboard(), "37 4b");
	await w.choose("Decimal");
	await w.press("Copy the row of CRC-16/MODBUS");
	assert.equal(await w.clipboard(), "CRC-16/MODBUS\t19255\t37 4b\t" +
		"width=16 poly=0x8005 init=0xffff refin=true refout=true xorout=0x0000 check=0x4b37");
	await w.choose("Binary");
	assert.equal((await w.rows())[0].value, "0100101100110111");
}

/** Keys come faster than answers. At every change of the page, a value that is shown must be right. */
export async function no_value_ever_stands_beside_other_input(w) {
	const texts = ["01", "0102", "01020", "010203", "01020304", "0102", "010203040506"];
	const right = Object.fromEntries(texts.filter(hex => hex.length % 2 === 0)
		.map(hex => [hex, "0x" + native("crcx-af", "--hex", hex).slice(0, 8)]));

	await w.go({ hex: "01", filter: "crc-32/iso-hdlc" });

	const seen = await w.field("Message").evaluate(async (box, texts) => {
		const seen = [], cell = document.querySelector(".crcs .value");
		const observer = new MutationObserver(() => seen.push([box.value, cell.textContent]));

		observer.observe(document.body, { subtree: true, childList: true, attributes: true });
		for (let key = 0; key < 10 * texts.length; key++) {
			box.value = texts[key % texts.length];
			box.dispatchEvent(new Event("input"));
			seen.push([box.value, cell.textContent]);
			await new Promise(resolve => setTimeout(resolve, key % 10));
		}
		observer.disconnect();
		return seen;
	}, texts);

	assert.deepEqual(seen.filter(([hex, value]) => value !== "" && value !== right[hex]), []);
	await w.idle();
	assert.equal((await w.rows())[0].value, right[texts.at(-1)]);
}
