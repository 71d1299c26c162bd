// SPDX-License-Identifier: GPL-2.0
// What holds for the page as a whole: its address, its safety, and who can use it.
import assert from "node:assert/strict";
import fs from "node:fs";
import { DESKTOP, native, vectors } from "./workbench.mjs";

/** It has no slash, so that it can be the name of a file. */
const MARKUP = `"'><img src=x onerror=alert(1)><script>alert(1)`;
const NARROW_PHONE = { width: 320, height: 640 };
/** The least contrast of text under WCAG 2, level AA */
const LEAST_CONTRAST = 4.5;

/** Each view with its widest kind of content */
const FULL_VIEWS = [
	{ text: "123456789", expect: "4b37", filter: "modbus, darc", model: "crc16", base: "binary" },
	{ view: "identify" },
	{ view: "understand", model: "xmodem", other: "crc-16/dnp", text: "123456789" },
	{ view: "code", lang: "verilog" },
];

const tab = (w, name) => w.page.getByRole("link", { name });
const focused = w => w.page.evaluate(() => document.activeElement.id || document.activeElement.textContent);

export async function every_view_opens_on_a_worked_example(w) {
	await w.reload();

	const [{ name: first, sent, match }] = await w.rows();

	assert.deepEqual([first, sent, match], ["CRC-16/MODBUS", "c5 cd", "matches, low byte first"]);
	await w.fill("Message", "01");
	assert.equal(await w.field("Expected CRC").inputValue(), "");
	for (const [name, result] of [["Identify", ".frames"], ["Understand", ".division, .series"], ["Code", ".listing"]]) {
		await tab(w, name).click();
		await w.idle();
		assert.ok(await w.view.locator(result).first().isVisible(), name);
	}
	await tab(w, "Calculate").click();
	assert.equal(await w.field("Message").inputValue(), "01");
}

export async function a_link_shows_the_same_view(w) {
	const text = "a+b &#=%20 é\n";

	await w.follow("#text=1+1=100%");
	assert.equal(await w.field("Message").inputValue(), "1+1=100%");
	await w.fill("Filter$", "32");
	await w.fill("Expected CRC", native("crcx-af", "--string", text).slice(0, 8));
	await w.fill("Message", text);

	const rows = await w.rows();

	await w.page.waitForURL(/#text=a/);
	await w.reload(new URL(w.page.url()).hash);
	assert.deepEqual(await w.rows(), rows);
	assert.equal(rows[0].match, "matches the value");

	await w.go({ hex: "0103", view: "constructor", base: "roman" });
	assert.equal((await w.row("CRC-16/MODBUS")).value,
		"0x" + native("crcx-af", "-a", "modbus", "--hex", "0103").slice(0, 4));
	await w.fill("Message", "00".repeat(40000));
	await w.page.getByText("too long for the address").waitFor();
}

export async function markup_stays_text(w) {
	const fields = ["hex", "expect", "filter", "model", "other", "capture", "width", "name", "data-width"];
	const everywhere = Object.fromEntries(fields.map(field => [field, MARKUP]));
	const staysText = async () => {
		await w.idle();
		assert.match(await w.view.innerText(), /><img/);
		assert.equal(await w.page.locator("img, main script").count(), 0);
	};

	for (const values of [
		everywhere, { ...everywhere, view: "identify" }, { ...everywhere, view: "understand" },
		{ view: "code", name: MARKUP }, { view: "identify", capture: `${MARKUP} 03 3f 5b ec\n${MARKUP} 54 d9 e4` },
	]) {
		await w.go(values);
		await staysText();
	}
	fs.writeFileSync(MARKUP, "033f5bec\n");
	for (const view of ["calculate", "identify"]) {
		await w.go({ view });
		await w.drop(MARKUP);
		await staysText();
	}
}

export async function the_policy_allows_no_other_script_style_or_source(w) {
	const policy = await w.page.locator("meta[http-equiv]").getAttribute("content");
	const sources = new Set(policy.split("; ").flatMap(rule => rule.split(" ").slice(1))
		.map(word => word.replace(/-.*=/, "")));

	assert.match(policy, /^default-src 'none'; /);
	assert.deepEqual([...sources].sort(),
		["'none'", "'script'", "'sha256'", "'wasm-unsafe-eval'", "blob:", "data:", "worker"]);

	const refusals = await w.page.evaluate(async () => {
		const attempts = [() => { document.createElement("p").innerHTML = "<b>"; }, () => fetch("data:,text")];

		return (await Promise.allSettled(attempts.map(async attempt => attempt()))).map(({ status }) => status);
	});

	assert.deepEqual(refusals, ["rejected", "rejected"]);
	// Loading the page again makes sure that all reports of those refusals have come.
	await w.reload();
	assert.notDeepEqual(w.incidents.splice(0), []);
}

export async function the_keyboard_is_enough(w) {
	const { keyboard } = w.page;
	const tabTo = async target => {
		for (let presses = 0; await focused(w) !== target; presses++) {
			assert.ok(presses < 30, `the Tab key does not reach ${target}`);
			await keyboard.press("Tab");
		}
	};

	await w.reload("#hex=");
	await tabTo("Code");
	await keyboard.press("Tab");
	await keyboard.press("ArrowLeft");
	await tabTo("calculate-message");
	await keyboard.type("123456789");
	await tabTo("calculate-filter");
	await keyboard.type("modbus");
	await w.idle();
	await tabTo("0x4b37");
	await keyboard.press("Enter");
	assert.equal(await w.clipboard(), "0x4b37");
	await tabTo("Code");
	await keyboard.press("Enter");
	await w.idle();
	assert.equal(await focused(w), "code");
	assert.equal(await w.field("CRC").inputValue(), "CRC-16/MODBUS");
}

async function accessibleNodes(w) {
	const session = await w.context.newCDPSession(w.page);
	const { nodes } = await session.send("Accessibility.getFullAXTree");

	await session.detach();
	return nodes.filter(node => !node.ignored);
}

async function assertControlsHaveNames(w) {
	const roles = ["button", "checkbox", "combobox", "image", "link", "radio", "radiogroup", "textbox"];
	const controls = (await accessibleNodes(w)).filter(node => roles.includes(node.role?.value));
	const isNamed = ({ name }) => name?.value && name.sources.find(source => source.value).attribute !== "placeholder";

	assert.ok(controls.length > 8);
	assert.deepEqual(controls.filter(node => !isNamed(node)).map(node => node.role.value), [], w.page.url());
}

export async function the_style_of_the_rows_leaves_them_a_table(w) {
	await w.go({ text: "1", filter: "64" });
	assert.equal((await accessibleNodes(w)).filter(node => node.role?.value === "rowheader").length,
		vectors.named.filter(model => model.width === 64).length);
}

async function assertNothingOverflows(w) {
	// A division scrolls within its box, and the table's header is only spoken.
	const sticking = await w.page.locator("body :not(.division *, .crcs thead *)").evaluateAll(elements =>
		elements.filter(element => element.getBoundingClientRect().right > innerWidth).map(element => element.tagName));

	assert.deepEqual(sticking, [], w.page.url());
}

/** The luminance of the page's background, and the texts with less than the contrast `least` */
function measureColours(least) {
	const luminance = colour => {
		const [red, green, blue] = colour.match(/[\d.]+/g).map(channel => channel / 255)
			.map(level => level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);

		return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
	};
	const background = element => {
		const colour = getComputedStyle(element).backgroundColor;

		return colour === "rgba(0, 0, 0, 0)" ? background(element.parentElement) : luminance(colour);
	};
	const isFaint = element => {
		const [darker, lighter] = [luminance(getComputedStyle(element).color), background(element)].sort((a, b) => a - b);

		return (lighter + 0.05) / (darker + 0.05) < least;
	};
	const hasText = element => element.checkVisibility() && [...element.childNodes].some(node => node.nodeValue?.trim());

	return {
		page: background(document.body),
		faint: [...document.querySelectorAll("body *")].filter(hasText).filter(isFaint).map(element => element.textContent),
	};
}

async function assertContrast(w) {
	for (const colorScheme of ["dark", "light"]) {
		await w.page.emulateMedia({ colorScheme });

		const { page, faint } = await w.page.evaluate(measureColours, LEAST_CONTRAST);

		assert.equal(page < 0.5, colorScheme === "dark");
		assert.deepEqual(faint, []);
	}
}

/** Opening a view costs more than looking at it, so each is opened once. */
export async function every_view_suits_a_phone_a_screen_reader_and_dark_mode(w) {
	await w.page.setViewportSize(NARROW_PHONE);
	try {
		for (const values of FULL_VIEWS) {
			await w.go(values);
			await assertNothingOverflows(w);
			await assertControlsHaveNames(w);
			await assertContrast(w);
		}
	} finally {
		await w.page.setViewportSize(DESKTOP);
	}
}
