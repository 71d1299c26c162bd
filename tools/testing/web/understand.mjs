// SPDX-License-Identifier: GPL-2.0
// Understand
import assert from "node:assert/strict";

/** The lines of a division, each at the column where it is drawn */
function drawn(division) {
	return division.evaluate(element => {
		const lines = [...element.querySelectorAll(".digits")];
		const { left, width } = lines[1].getBoundingClientRect();
		const digitWidth = width / lines[1].textContent.length;
		const columnOf = line => Math.round((line.getBoundingClientRect().left - left) / digitWidth);

		return lines.map(line => " ".repeat(columnOf(line)) + line.textContent);
	});
}

/** The distance that a line of the plot has at the label `length` of its axis */
function plotted(w, series, length) {
	return w.view.locator("svg").evaluate((plot, [series, length]) => {
		const labels = selector => [...plot.querySelectorAll(selector)];
		const x = Number(labels("text.centred").find(label => label.textContent === length).getAttribute("x"));
		const { y, height } = labels(`.series.${series} path`).map(path => path.getBBox())
			.find(box => box.x < x && x < box.x + box.width);
		const offset = label => Math.abs(label.getAttribute("y") - (y + height));

		return Number(labels("text.ending").sort((a, b) => offset(a) - offset(b))[0].textContent);
	}, [series, length]);
}

/** The example of Tanenbaum's "Computer Networks" */
export async function the_division_is_drawn_as_on_paper(w) {
	await w.go({ view: "understand", model: "x^4+x+1", bits: "1101011011" });
	assert.deepEqual(await drawn(w.view.locator(".division")), [
		"    1100001010",
		"11010110110000",
		"10011",
		" 10011",
		" 10011",
		"      10110",
		"      10011",
		"        10100",
		"        10011",
		"          1110",
	]);
}

/** The lengths are from Koopman's tables, and the values are the catalogue's checks. */
export async function two_crcs_stand_side_by_side(w) {
	await w.go({ view: "understand", model: "xmodem", other: "crc-16/dnp", text: "123456789" });
	assert.deepEqual(await w.texts("code.check"), ["0x31c3", "0xea82"]);
	assert.deepEqual((await w.texts(".facts tbody tr > *")).slice(0, 6),
		["Distance 4", "up to 32,751 bits", "up to 135 bits", "Distance 6", "never", "up to 135 bits"]);
	for (const [length, ...distances] of [["64", 4, 6], ["256", 4, 2], ["64K", 2, 2]])
		assert.deepEqual([await plotted(w, "model", length), await plotted(w, "other", length)], distances);
	assert.deepEqual(await w.texts(".series .bound"), []);

	assert.equal(await w.textsJustAfterTyping("Short message", "1", ".division"), "");
	assert.doesNotMatch(await w.textsJustAfterTyping("Compare with", "crc8", ".facts, svg"), /DNP|135/);
	await w.idle();
}

export async function the_message_comes_along_or_the_page_says_so(w) {
	await w.go({ text: "123456789", filter: "xmodem" });
	await w.press("Understand CRC-16/XMODEM");
	assert.deepEqual([await w.texts("code.check"), await w.notices()], [["0x31c3"], ""]);
	await w.go({ view: "understand", model: "xmodem", hex: "00: 11 22" });
	assert.match(await w.remarkOn("Short message"), /left out/);
	await w.press("Calculate");
	assert.match(await w.remarkOn("Message"), /^2 bytes: 11 22/);
	await w.go({ view: "understand", model: "1011", other: "1101", bits: "1101011011" });
	assert.deepEqual(await w.texts("h3"), ["Your 3-bit CRC", "The other 3-bit CRC"]);
	await w.press("Calculate", w.view.locator("[data-part=model-division]"));
	assert.match(await w.notices(), /^Only the CRC came along/);
}

export async function a_lower_bound_is_not_drawn_as_exact(w) {
	await w.go({ view: "understand", model: "crc64nvme" });
	assert.ok((await w.texts(".facts td")).some(text => text.startsWith("at least")));
	assert.match((await w.texts(".series .bound"))[0], /distance at least/);
}

export async function a_bad_message_or_model_leaves_the_rest(w) {
	await w.go({ view: "understand", model: "crc8", other: "nonsense", hex: "0g" });
	assert.match(await w.remarkOn("Short message"), /^error: .*"g"/);
	assert.match(await w.remarkOn("Compare with"), /^error: .*nonsense/);
	assert.equal(await w.view.locator(".series").count(), 1);
	await w.fill("Short message", "5a".repeat(512));
	assert.match((await w.texts(".digits")).at(-2), /and [\d,]+ more steps/);
	await w.fill("Short message", "00".repeat(513));
	assert.match(await w.remarkOn("Short message"), /^error: .*at most 4096 bits/);
	await w.go({ view: "understand", model: "x^4", hex: "01" });
	await w.view.getByText("no error in the data is caught").waitFor();
}
