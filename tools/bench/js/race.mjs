// SPDX-License-Identifier: GPL-2.0
// race.mjs [BYTES]...: the npm package beside other CRC packages, as a Markdown table.
// "make bench-js" sets NODE_PATH, which only require() reads.
import { randomBytes } from "node:crypto";
import { createRequire } from "node:module";
import { cpus } from "node:os";
import zlib from "node:zlib";

const require = createRequire(import.meta.url);
const { CRC } = require("libcrcx");
const hashWasm = require("hash-wasm");
const crc32 = require("crc-32");
const crc32c = require("crc-32/crc32c");
const crc = require("crc");
const { Crc64Nvme } = require("@aws-sdk/crc64-nvme");
const versions = require("./package.json").dependencies;

const KIB = 1 << 10, MIB = 1 << 20;
const DEFAULT_SIZES = [16, 256, 4 * KIB, 64 * KIB, MIB, 64 * MIB];
/** A short turn is often not interrupted, even on a busy machine. */
const TURN_MS = 1;
/** A race ends when it has reached both of these. */
const MIN_ROUNDS = 7, MIN_RACE_MS = 1000;
/** Long enough for the engine to optimise a contender */
const WARM_UP_MS = 100;

/**
 * @typedef {object} Contender
 * @property {string} name
 * @property {(data: Buffer) => unknown} hash What is timed. It returns a number, a BigInt or big-endian bytes.
 * @property {() => Promise<Uint8Array>} [digest] Gives the result instead, and is not timed.
 */

/** @type {(name: string, hash: Contender["hash"]) => Contender} */
const fromNpm = (name, hash) => ({ name: `${name} ${versions[name]}`, hash });

/** hash-wasm takes a reversed polynomial. Its object is made once, and is its synchronous interface. */
async function fromHashWasm(create, polynomial) {
	const hasher = await create(polynomial);

	return fromNpm("hash-wasm", data => hasher.init().update(data).digest("binary"));
}

function fromAws() {
	const hasher = new Crc64Nvme();
	const contender = fromNpm("@aws-sdk/crc64-nvme", data => {
		hasher.reset();
		hasher.update(data);
	});

	return { ...contender, digest: () => hasher.digest() };
}

/** @type {Record<string, Contender[]>} */
const PEERS = {
	"CRC-32": [
		await fromHashWasm(hashWasm.createCRC32, 0xedb88320),
		fromNpm("crc-32", data => crc32.buf(data) >>> 0),
		fromNpm("crc", data => crc.crc32(data)),
		// Node has had this function since 20.15.
		...zlib.crc32 ? [{ name: "Node's zlib", hash: data => zlib.crc32(data) }] : [],
	],
	"CRC-32C": [
		await fromHashWasm(hashWasm.createCRC32, 0x82f63b78),
		fromNpm("crc-32", data => crc32c.buf(data) >>> 0),
	],
	"CRC-64/NVME": [await fromHashWasm(hashWasm.createCRC64, "9a6c9329ac4bc9b5"), fromAws()],
	"CRC-16/MODBUS": [fromNpm("crc", data => crc.crc16modbus(data))],
};

/** @type {(contender: Contender, data: Buffer) => Promise<bigint>} */
async function resultOf({ hash, digest }, data) {
	const returned = hash(data), result = digest ? await digest() : returned;

	return BigInt(result instanceof Uint8Array ? `0x${Buffer.from(result).toString("hex")}` : result);
}

/**
 * Return the milliseconds that one of these calls took.
 * @type {(contender: Contender, data: Buffer, calls: number) => number}
 */
function turn({ hash }, data, calls) {
	const start = performance.now();

	for (let i = 0; i < calls; i++)
		hash(data);
	return (performance.now() - start) / calls;
}

/**
 * Warm a contender up, and return the number of calls that fill a turn.
 * @type {(contender: Contender, data: Buffer) => number}
 */
function callsPerTurn(contender, data) {
	const end = performance.now() + WARM_UP_MS;
	let calls = 1;

	while (performance.now() < end)
		calls = Math.min(2 * calls, Math.ceil(TURN_MS / turn(contender, data, calls)));
	return calls;
}

/**
 * Return the GB/s of each contender in its best turn.
 * @type {(contenders: Contender[], data: Buffer) => Promise<number[]>}
 */
async function race(contenders, data) {
	const calls = contenders.map(contender => callsPerTurn(contender, data));
	let best = contenders.map(() => Infinity);

	for (const contender of contenders.slice(1)) {
		if (await resultOf(contender, data) !== await resultOf(contenders[0], data))
			throw new Error(`${contender.name} and libcrcx disagree on ${data.length} bytes`);
	}
	const end = performance.now() + MIN_RACE_MS;

	for (let round = 0; round < MIN_ROUNDS || performance.now() < end; round++)
		best = contenders.map((contender, i) => Math.min(best[i], turn(contender, data, calls[i])));
	return best.map(milliseconds => data.length / milliseconds / 1e6);
}

/** @type {(bytes: number) => string} */
function sizeName(bytes) {
	if (bytes % MIB === 0)
		return `${bytes / MIB} MiB`;
	return bytes % KIB === 0 ? `${bytes / KIB} KiB` : `${bytes} B`;
}

const printRow = cells => console.log(`| ${cells.join(" | ")} |`);
const figure = number => number.toFixed(number < 10 ? 2 : 1);

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : DEFAULT_SIZES;

if (!sizes.every(size => Number.isInteger(size) && size > 0)) {
	console.error("race.mjs: each argument must be a number of bytes (try: BENCH_ARGS='16 1048576')");
	process.exit(2);
}
const noise = randomBytes(Math.max(...sizes));

console.log(`Node ${process.versions.node} on ${cpus()[0].model.trim()}; the best turn of each contender.\n`);
printRow(["CRC", "", ...sizes.map(sizeName)]);
console.log("|---".repeat(sizes.length + 2) + "|");
for (const [name, peers] of Object.entries(PEERS)) {
	const ours = new CRC(name), columns = [];

	for (const size of sizes)
		columns.push(await race([{ name: "libcrcx", hash: data => ours.sum(data) }, ...peers], noise.subarray(0, size)));
	printRow([name, "libcrcx, GB/s", ...columns.map(speeds => figure(speeds[0]))]);
	for (const [i, peer] of peers.entries())
		printRow(["", `times ${peer.name}`, ...columns.map(speeds => figure(speeds[0] / speeds[i + 1]))]);
}
