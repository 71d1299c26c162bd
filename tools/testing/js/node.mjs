// SPDX-License-Identifier: GPL-2.0
// node.mjs VECTORS.JSON: the tests of anywhere.mjs, and those that need Node.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import { PassThrough, Readable } from "node:stream";
import vm from "node:vm";
import { Worker } from "node:worker_threads";
import { once } from "node:events";
import zlib from "node:zlib";

import * as libcrcx from "libcrcx";
import * as anywhere from "./anywhere.mjs";
import { Skipped, refuses, run, same } from "./harness.mjs";

const { CRC } = libcrcx;
const CHECK_32 = 0xcbf43926;
const MIB = 1 << 20;
const require = createRequire(import.meta.url);

/** Run a function in a new process with the package, and return the number that it gives. */
function inNewProcess(action) {
	const script = `Promise.resolve((${action})(require("libcrcx"))).then(console.log)`;

	return Number(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }));
}

const tests = {
	require_gives_the_same_package() {
		const required = require("libcrcx");

		same(Object.keys(required).sort().join(), Object.keys(libcrcx).join());
		same(new required.CRC("crc32").sum("123456789"), CHECK_32);
		same(required.version, require("libcrcx/package.json").version);
	},

	async a_worker_thread() {
		const worker = new Worker(`import("libcrcx").then(({ CRC }) =>
			require("node:worker_threads").parentPort.postMessage(new CRC("crc32").sum("123456789")))`,
		{ eval: true });

		same((await once(worker, "message"))[0], CHECK_32);
	},

	shared_pooled_and_foreign_buffers() {
		const crc = new CRC("crc32"), shared = new SharedArrayBuffer(9), nine = Buffer.from("123456789");
		const foreign = vm.runInNewContext("Uint8Array.from(nine)", { nine });

		new Uint8Array(shared).set(nine);
		same(foreign instanceof Uint8Array, false);
		for (const data of [nine, shared, new Uint8Array(shared), foreign, foreign.buffer])
			same(crc.sum(data), CHECK_32);
	},

	async a_buffer_that_shrinks() {
		const crc = new CRC("crc32"), buffer = new ArrayBuffer(16, { maxByteLength: 16 });
		const fixed = new Uint8Array(buffer, 0, 16), tracking = new Uint8Array(buffer);

		if (!buffer.resizable)
			throw new Skipped("this Node has no resizable buffers");
		tracking.set(Buffer.from("123456789"));
		buffer.resize(9);
		same(crc.sum(tracking), CHECK_32);
		await refuses(() => crc.sum(fixed), TypeError, "shrunk");
	},

	// A gzip file ends with the CRC-32 and the length of its content.
	async files_agree_with_gzip({ message }) {
		const crc = new CRC("crc32"), content = Buffer.from(message.repeat(9), "hex");
		const packed = zlib.gzipSync(content, { level: 0 }), wanted = packed.readUInt32LE(packed.length - 8);

		fs.writeFileSync("content", content);
		const stream = fs.createReadStream("content");

		same(crc.sum(content), wanted);
		same(await crc.sumStream(stream), wanted);
		await refuses(() => crc.sumStream(stream), TypeError, "already been read");
		same(await crc.sumStream(Readable.from([packed]).pipe(zlib.createGunzip())), wanted);
		await refuses(() => crc.sumStream(fs.createReadStream("missing")), Error, "ENOENT");
	},

	async a_node_stream_must_give_all_its_bytes_to_one_reader() {
		const crc = new CRC("crc32"), chunks = () => Readable.from(["123", "456", "789"], { objectMode: false });
		const [shared, late, flowing] = [chunks(), chunks(), new PassThrough()];
		const first = crc.sumStream(shared);

		await refuses(() => crc.sumStream(shared), TypeError, "another reader");
		same(await first, CHECK_32);
		await refuses(() => Promise.all([crc.sumStream(late), late.toArray()]), TypeError, "another reader");
		flowing.write("123");
		await once(flowing, "data");
		await refuses(() => crc.sumStream(flowing), TypeError, "first bytes have gone");
		await refuses(() => crc.sumStream(chunks().setEncoding("latin1")), TypeError, "the encoding latin1");
	},

	// Node reports such a Blob's size modulo 4 GiB, here as 9 bytes. Reading must go on past that.
	async a_blob_of_a_file_over_4_gib() {
		if (!fs.openAsBlob)
			throw new Skipped("this Node has no fs.openAsBlob()");
		fs.writeFileSync("sparse", "");
		fs.truncateSync("sparse", 2 ** 32 + 9);
		const blob = await fs.openAsBlob("sparse"), controller = new AbortController();
		const sum = new CRC("crc32").sumStream(blob, { signal: controller.signal });

		setTimeout(() => controller.abort(new URIError("still reading")), 100);
		await refuses(() => sum, URIError, "still reading");
	},

	async an_abort_destroys_a_node_stream() {
		const stalled = new PassThrough(), controller = new AbortController();

		setTimeout(() => controller.abort(new URIError("enough")));
		await refuses(() => new CRC("crc32").sumStream(stalled, { signal: controller.signal }), URIError, "enough");
		same(stalled.destroyed, true);
	},

	a_stream_takes_constant_memory() {
		const peak = inNewProcess(async ({ CRC }) => {
			async function* chunks() {
				for (let i = 0; i < 8192; i++)
					yield Buffer.alloc(65536, i);
			}
			await new CRC("crc32").sumStream(chunks(), { signal: new AbortController().signal });
			return process.resourceUsage().maxRSS * 1024;
		});

		same(peak < 256 * MIB, true, `with 512 MiB streamed and ${peak} bytes used, the bound`);
	},

	dropped_crcs_leak_nothing() {
		const growth = inNewProcess(({ CRC }) => {
			let memory, poly = 0;
			const openMany = () => {
				for (let i = 0; i < 1000; i++) {
					new CRC({ width: 96, poly: ++poly });
					for (let j = 0; j < 50; j++)
						new CRC("crc32c");
				}
				return memory.buffer.byteLength;
			};

			WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
				construct(Instance, args) {
					const instance = new Instance(...args);

					memory = instance.exports.memory;
					return instance;
				},
			});
			const before = openMany();

			return openMany() - before;
		});

		same(growth, 0, "the growth of the module's memory");
	},

	an_ambiguous_name_warns_once() {
		const script = `const { CRC } = require("libcrcx");
			for (const name of ["crc16", "CRC-16", "arc", "crc32c"]) console.log(new CRC(name).warning)`;
		const { stdout, stderr } = spawnSync(process.execPath, ["-e", script], { encoding: "utf8" });
		const text = "crc16 is CRC-16/ARC in the catalogue; the name is also used for CRC-16/IBM-3740";

		same(stderr.match(/LibcrcxWarning/g).length, 1);
		same(stderr.includes(text) && stdout.startsWith(text), true);
		same(stdout.endsWith("XMODEM\nundefined\nundefined\n"), true);
	},
};

console.log(await run({ ...anywhere, ...tests }, JSON.parse(fs.readFileSync(process.argv[2], "utf8"))));
