// SPDX-License-Identifier: GPL-2.0
// Identify
import assert from "node:assert/strict";
import fs from "node:fs";
import { native, vectors } from "./workbench.mjs";

const PRIVATE = "width=16 poly=0x8d95 init=0x1234 refin=false refout=false xorout=0x0000";

/** Messages of `size` bytes and more, which differ as random data does */
function messages(count, size) {
	return Array.from({ length: count }, (_, index) => vectors.message.substr(100 * index, 2 * (size + index % 3)));
}

function encode(list, ...options) {
	fs.writeFileSync("messages", list.join("\n") + "\n");
	return native("crcx-frame", "encode", "--input", "hex", ...options, "messages").trim().split("\n");
}

/** Each frame of the first answer: its verdict, and each part as ROLE:BYTES */
function framesShown(w) {
	return w.view.locator("article tbody tr").evaluateAll(rows => rows.map(row => [
		row.querySelector(".verdict").textContent,
		...[...row.querySelectorAll(".part")].map(part => `${part.classList[1]}:${part.textContent.replaceAll(" ", "")}`),
	].join(" ")));
}

const heading = async w => (await w.texts("article h2"))[0];

export async function the_example_has_its_answer_odds_and_bad_frame(w) {
	await w.go({ view: "identify" });
	assert.equal(await heading(w), "CRC-16/MODBUS sure");
	assert.match((await w.texts(".evidence"))[0],
		/^Low byte first\. It fits 5 of 6 frames\. .*accident is under 1 in 10\S+\.$/);
	assert.deepEqual((await framesShown(w)).slice(3), [
		"✓ good covered:1103006b0003 check:7687", "✗ bad covered:110306ae4156524348 check:49ad",
		"✓ good covered:01030000000a check:c5cd",
	]);

	const colours = await w.view.locator("tbody tr").first().locator(".part")
		.evaluateAll(parts => parts.map(part => getComputedStyle(part).color));

	assert.equal(new Set(colours).size, 2);
	assert.deepEqual(await w.texts(".frames small"), ["should be 48 6b"]);
	assert.deepEqual(await w.texts(".caution"), []);
	assert.doesNotMatch((await w.texts(".notes")).join(), /crcx-frame/);
	await w.press("Calculate", w.view.locator("article"));

	const [{ sent, match }] = await w.rows();

	assert.deepEqual([sent, match, await w.notices()], ["c4 0b", "matches, low byte first", ""]);
}

export async function a_layout_is_said_wherever_its_crc_goes(w) {
	const steps = /each 4 bytes are reversed.*sent low byte first/;
	const model = PRIVATE.replaceAll(" ", ",");
	const frames = encode(messages(6, 8).map(message => message.slice(0, 16)),
		"--model", model, "--word=4", "--byte-order=little");

	await w.go({ view: "identify", capture: frames.join("\n"), options: `--model ${model} --word=4` });
	assert.match((await w.texts("article .caution"))[0], steps);
	await w.press("Calculate", w.view.locator("article"));
	assert.match(await w.notices(), steps);
	assert.equal((await w.field("Expected CRC").inputValue()).replaceAll(" ", ""), frames[0].slice(-4));
	assert.equal((await w.rows())[0].match, "matches, low byte first");
	await w.view.locator(".matching button", { hasText: "Code" }).click();
	assert.match(await w.notices(), steps);
	await w.fill("CRC", "modbus");
	assert.equal(await w.notices(), "");
}

export async function one_click_takes_a_private_crc_to_each_view(w) {
	const list = messages(12, 8).map(message => `7e${message}0d`);
	const frames = encode(list, "--model", PRIVATE, "--cover=1:-3", "--at=-3");
	const check = frames[0].slice(-6, -2);

	await w.go({ view: "identify", capture: frames.join("\n") });
	assert.equal(await heading(w), "A CRC that is not in the catalogue sure");
	assert.match((await w.texts("article code"))[0], /^width=16 poly=0x8d95 /);
	assert.match((await framesShown(w))[0],
		new RegExp(`^✓ good \\w+:7e.*${list[0].slice(2, -2)} check:${check} other:0d$`));

	await w.press("Calculate", w.view.locator("article"));

	const [{ value, match, parameters: [poly] }] = await w.rows();

	assert.deepEqual([value, match, poly], [`0x${check}`, "matches, high byte first", "0x8d95"]);
	await w.page.goBack();
	await w.press("Understand", w.view.locator("article"));
	assert.ok((await w.texts(".facts code")).includes("0x8d95"));
	await w.page.goBack();
	await w.press("Get code", w.view.locator("article"));
	assert.match((await w.texts(".listing"))[0], /poly=0x8d95/);
}

export async function dropped_captures_are_read_as_files(w) {
	const frames = encode(messages(4, 20), "-a", "crc32");

	fs.writeFileSync("dump", frames.map(frame => `0000 ${frame.replace(/../g, "$& ")}\n`).join(""));
	native("text2pcap", "-q", "dump", "café.pcapng");
	// These names could be taken for an option, for standard input and for a frame.
	for (const [index, name] of ["--help", "-", "0103"].entries())
		fs.writeFileSync(name, Buffer.from(frames[index], "hex"));
	await w.go({ view: "identify", capture: "" });
	for (const [count, ...paths] of [[4, "café.pcapng"], [3, "--help", "-", "0103"]]) {
		await w.drop(...paths);
		await w.idle();
		assert.equal(await heading(w), "CRC-32/ISO-HDLC sure");
		assert.deepEqual((await framesShown(w)).sort(),
			frames.slice(0, count).map(frame => `✓ good covered:${frame.slice(0, -8)} check:${frame.slice(-8)}`).sort());
	}
}

export async function a_bad_frame_late_in_a_long_log_is_shown(w) {
	const frames = encode(messages(3000, 12), "-a", "xmodem");

	frames[2900] = frames[2900].replace(/.$/, digit => digit === "0" ? "1" : "0");
	fs.writeFileSync("log", frames.join("\n") + "\n");
	await w.go({ view: "identify", capture: "", options: "-a xmodem" });
	await w.drop("log");
	await w.idle();
	assert.match((await w.texts(".evidence"))[0], /It fits 2,999 of 3,000 frames/);
	assert.deepEqual(await w.texts("[data-verdict=damaged] th"), ["2,901"]);
}

export async function each_id_of_a_can_log_has_its_result(w) {
	const data = messages(48, 7).map(message => message.slice(0, 14));
	const frames = encode(data.slice(0, 24), "-a", "crc8-sae-j1850");
	const capture = frames.map((frame, index) => `0aa#${data[24 + index]}\n1d4#${frame}`).join("\n");

	await w.go({ view: "identify", capture, width: "8" });
	assert.equal(await heading(w), "ID 1d4: CRC-8/SAE-J1850 sure");
	await w.view.getByText("1 of 2 IDs has a sure answer").waitFor();
	await w.view.locator("summary", { hasText: "ID 0aa" }).first().click();
	await w.view.locator("details tbody tr").nth(23).waitFor();
}

export async function doubt_failure_and_bad_options_are_said(w) {
	await w.go({ view: "identify", capture: "00000000" });
	assert.match(await heading(w), /not sure$/);
	await w.fill("Capture", "033f5bec\n54d9e5\n0102030405");
	assert.equal(await heading(w), "No check was found ");
	assert.deepEqual(await framesShown(w), ["– other:033f5bec", "– other:54d9e5", "– other:0102030405"]);
	await w.fill("Capture", "033f5bec\n54d9e4");
	assert.match((await w.texts(".evidence"))[0], /both frames.*under 1 in (10 million|1 million)\.$/);
	await w.fill("Width of the check", "wide");
	assert.match(await w.remarkOn("Width of the check"), /^error: .*"wide"/);
	await w.go({ view: "identify", capture: "033f5bec", options: "--at x" });
	assert.match(await w.remarkOn("Options"), /^error: .*"x" is not a place/);
	await w.go({ view: "identify", capture: "no frames here" });
	assert.match(await w.remarkOn("Capture"), /^error: /);
	assert.deepEqual(await w.texts("article"), []);
}

export async function a_search_clears_the_old_answer_and_can_be_cancelled(w) {
	await w.go({ view: "identify" });
	assert.equal(await w.textsJustAfterTyping("Capture", "033f5bec\n54d9e4", "article"), "");
	await w.idle();

	// In one turn, so that the search cannot end first
	await w.field("Capture").evaluate(box => {
		box.dispatchEvent(new Event("input"));
		document.querySelector("#identify [data-part=cancel]").click();
	});
	await w.idle();
	assert.deepEqual(await w.texts("[role=status], article"), ["Cancelled."]);
	await w.press("Start again");
	assert.equal(await heading(w), "CRC-16/IBM-SDLC sure");
}
