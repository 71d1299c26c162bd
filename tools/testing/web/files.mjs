// SPDX-License-Identifier: GPL-2.0
// Calculate, for files.
import assert from "node:assert/strict";
import fs from "node:fs";
import { native, vectors } from "./workbench.mjs";

const ZLIB_CRC32 = `
import sys, zlib
crc, file = 0, open(sys.argv[1], "rb")
while piece := file.read(1 << 20):
    crc = zlib.crc32(piece, crc)
print("0x%08x" % crc, end="")`;

/** Make a sparse file with data at its start, across the end of a piece, and across the offset 2^31. */
function makeLargeFile() {
	const descriptor = fs.openSync("large", "w");

	for (const offset of [0, 2 ** 30 - 4, 2 ** 31 - 4])
		fs.writeSync(descriptor, "123456789", offset);
	fs.closeSync(descriptor);
}

export async function a_chosen_file_agrees_with_the_reference(w) {
	fs.writeFileSync("message", Buffer.from(vectors.message, "hex"));
	await w.go({ text: "123456789" });

	const chooser = w.page.waitForEvent("filechooser");

	await w.press("Choose or drop a file");
	await (await chooser).setFiles("message");
	await w.view.getByText("The file has been read.").waitFor();

	const rows = await w.rows();

	for (const { name, prefixes } of vectors.named)
		assert.equal(BigInt(rows.find(row => row.name === name).value), BigInt("0x" + prefixes.at(-1)[1]), name);
	await w.fill("Expected CRC", "1234");
	await w.page.waitForURL(/#view=calculate$/);
	await w.press("Remove");
	await w.page.waitForURL(/#text=123456789&expect=1234$/);
	assert.equal((await w.row("CRC-16/MODBUS")).value, "0x4b37");
}

export async function a_file_of_2_gib_has_progress_and_can_be_cancelled_and_narrowed(w) {
	const hasNoValues = async () => (await w.rows()).every(row => row.value === "");

	makeLargeFile();
	await w.go({ text: "123456789" });
	await w.drop("large");
	await w.view.getByText(/^120 CRCs of 2\.0 GiB: \d+%, about \d+ \w+ left/).waitFor();
	assert.ok(await w.view.getByRole("progressbar").evaluate(bar => bar.value) > 0);
	assert.ok(await hasNoValues());

	// Only the workers that hash the file can end, so the cancelling has reached them.
	const ended = Promise.any(w.page.workers().map(worker => new Promise(resolve => worker.once("close", resolve))));

	await w.press("Cancel");
	await Promise.race([ended, w.page.waitForEvent("close")]);
	assert.match(await w.view.locator(".status").innerText(), /Cancelled/);
	assert.ok(await hasNoValues());

	await w.view.getByRole("button", { name: "Start again" }).click();
	await w.view.getByText(/^120 CRCs of/).waitFor();
	await w.fill("Filter$", "crc-32/iso-hdlc");
	assert.deepEqual((await w.rows()).map(row => row.value), [native("python3", "-c", ZLIB_CRC32, "large")]);
	await w.press("Remove");
}

export async function what_cannot_be_read_gives_no_value(w) {
	fs.mkdirSync("folder");
	fs.writeFileSync("changing", "123456789");
	await w.go({ text: "1", filter: "modbus" });
	await w.drop("folder");
	await w.view.getByText("it is a folder").waitFor();
	assert.equal((await w.rows())[0].value, "");

	await w.drop("changing");
	await w.idle();
	assert.equal((await w.rows())[0].value, "0x4b37");
	fs.writeFileSync("changing", "987654321");
	fs.utimesSync("changing", 0, 1000);
	await w.fill("Filter$", "kermit");
	await w.view.getByText("has changed since it was chosen").waitFor();
	assert.equal((await w.rows())[0].value, "");
}
