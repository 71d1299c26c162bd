// SPDX-License-Identifier: GPL-2.0
// The tests that run in Node, in a page and in a worker.
import { CRC, Hash, catalogue } from "libcrcx";
import { refuses, same } from "./harness.mjs";

const NINE = "123456789";
/** The published check values of CRC-32 and CRC-64/NVME */
const CHECK_32 = 0xcbf43926;
const CHECK_NVME = 0xae8b14860a799888n;

const utf8 = text => new TextEncoder().encode(text);
const typed = (value, width) => width <= 32 ? Number(value) : BigInt(value);
const never = () => new Promise(() => {});

function fromHex(hex) {
	return new Uint8Array(hex.length / 2).map((_, i) => parseInt(hex.substr(2 * i, 2), 16));
}

function agreesWithReference(crc, model, message) {
	for (const key of ["poly", "init", "xorout"])
		same(crc[key], typed(model[key], model.width), `${key} of ${crc}`);
	for (const key of ["refin", "refout", "byteswap"])
		same(crc[key], model[key] === 1, `${key} of ${crc}`);
	for (const key of ["width", "flush"])
		same(crc[key], model[key], `${key} of ${crc}`);

	for (const [bits, digest] of model.prefixes) {
		const wanted = typed(`0x${digest}`, model.width), what = `${crc} of ${bits} bits`;
		const cut = Math.floor(bits / 8 / 3), first = crc.sum(message.subarray(0, cut));

		same(crc.extendBits(message, bits), wanted, what);
		same(crc.extendBits(message.subarray(cut), bits - 8 * cut, first), wanted, what);
		if (bits % 8 !== 0)
			continue;
		const rest = message.subarray(cut, bits / 8), hash = crc.new("", first).update(rest);

		same(crc.sum(message.subarray(0, bits / 8)), wanted, what);
		same(crc.combine(first, crc.sum(rest), rest.length), wanted, what);
		same(hash.hexdigest(), digest, what);
		same(hash.digest().join(), fromHex(digest).join(), what);
	}
	same(crc.extendZeros(999), crc.sum(new Uint8Array(999)));
	same(crc.extendZeros(77n, crc.check), crc.sum(NINE + "\0".repeat(77)));
}

export function every_named_model_agrees_with_the_reference({ named, message }) {
	const bytes = fromHex(message);

	same(catalogue().join(), named.map(model => model.name).join());
	for (const model of named) {
		const crc = new CRC(model.name);

		same(crc.name, model.name);
		same(crc.aliases.length, model.aliases.split(",").filter(Boolean).length);
		same(crc.aliases.join(), model.aliases);
		same(crc.check, typed(model.check, model.width));
		same(crc.sum(NINE), crc.check);
		agreesWithReference(crc, model, bytes);
	}
}

export function every_width_agrees_with_the_reference({ random, message }) {
	const bytes = fromHex(message);

	same(random.length, 128);
	for (const model of random) {
		const { width, poly, init, xorout, refin, refout } = model;
		const crc = new CRC({
			width, poly: BigInt(poly), init: typed(init, width), xorout: BigInt(xorout),
			refin: refin === 1, refout: refout === 1,
		});

		agreesWithReference(crc, model, bytes);
		same(new CRC(crc.name).sum(NINE), crc.sum(NINE));
	}
}

export function the_published_samples({ samples }) {
	same(samples.length > 0, true);
	for (const [name, value, message] of samples)
		same(new CRC(name).sum(fromHex(message)), value, name);
}

export function each_way_to_give_a_model() {
	const crc = new CRC("crc32"), rest = { width: 32, init: 0xffffffff, xorout: 0xffffffff, refin: true };

	for (const model of [
		{ ...rest, poly: 0x04c11db7, refout: undefined, check: CHECK_32, residue: 0xdebb20e3 },
		{ ...rest, poly: 0x104c11db7 },
		{ ...rest, reversed: 0xedb88320 },
		{ ...rest, koopman: 0x82608edbn },
		"width=32 poly=0x04c11db7 init=0xffffffff refin=true xorout=0xffffffff",
		JSON.parse(JSON.stringify(crc)),
	])
		same(new CRC(model).equals(crc), true);
	same(new CRC({ width: 16, poly: 0x1021, nondirect: 0xffff }).name, "CRC-16/SPI-FUJITSU");
	same(new CRC({ width: 128, poly: 1n << 128n | 0x87n }).poly, 0x87n);
	same(crc.equals(new CRC("crc32c")), false);
}

export function fields_may_be_inherited_and_have_any_case() {
	class Modbus {
		width = 16;
		poly = 0x8005;
		name = "mine";
		refIn = true;
		get init() { return 0xffff; }
	}

	same(new CRC(new Modbus()).name, "CRC-16/MODBUS");
}

export function a_reversed_polynomial_warns_unless_its_check_is_given() {
	const crc = new CRC({ width: 16, poly: 0xa001 });

	same(crc.warning, "0xa001 is 0x8005 reversed; if that is meant, give reversed=0xa001 for poly");
	same(new CRC({ width: 16, poly: 0xa001, check: crc.check }).warning, undefined);
	same(new CRC({ width: 16, reversed: 0xa001 }).warning, undefined);
}

export function the_fast_implementation_is_built_in() {
	same(new CRC("crc64nvme").implementation, "xor");
}

export async function bad_models_are_refused() {
	for (const [model, type, message] of [
		["crc32x", RangeError, 'no CRC is called "crc32x"; nearest: '],
		["ccitt", RangeError, "CCITT names four CRCs"],
		["", RangeError, "no CRC is called"],
		["crc32\0c", RangeError, "NUL"],
		["x".repeat(1e6), RangeError, "at most 4096"],
		[undefined, TypeError, "not undefined"],
		[32, TypeError, "not a number"],
		[{}, RangeError, "width: missing"],
		[{ width: 129, poly: 1 }, RangeError, "from 1 to 128"],
		[{ width: 8, poly: 7, xorOutput: 1 }, RangeError, "xorOutput: no such field"],
		[{ width: 8, poly: 7, init: 256 }, RangeError, "does not fit"],
		[{ width: 8, poly: 7, init: -1 }, RangeError, "init must be"],
		[{ width: 8, poly: "7" }, TypeError, "poly must be a number or a BigInt, not a string"],
		[{ width: 8, poly: 7, refin: "false" }, TypeError, "refin must be true or false"],
		[{ width: 8, poly: 7, check: 0 }, RangeError, "these parameters give 0xf4"],
		[{ width: 64, poly: Number(0x42f0e1eba9ea3693n) }, RangeError, "use a BigInt"],
	])
		await refuses(() => new CRC(model), type, message);
	await refuses(() => { new CRC("crc32").width = 64; }, TypeError, "");
}

export async function values_out_of_range_are_refused() {
	for (const width of [1, 5, 31, 32, 33, 53, 64, 65, 128]) {
		const crc = new CRC({ width, poly: 1 }), top = (1n << BigInt(width)) - 1n;

		same(crc.sum("", top), typed(top, width));
		if (width <= 53)
			same(crc.sum("", Number(top)), typed(top, width));
		for (const bad of [top + 1n, 2 ** width, -1, -1n, 0.5, NaN, Infinity]) {
			await refuses(() => crc.sum("", bad), RangeError, `value must be an integer from 0 to 2**${width} - 1`);
			await refuses(() => crc.combine(bad, 0, 0), RangeError, "a must be");
			await refuses(() => crc.combine(0, bad, 0), RangeError, "b must be");
		}
	}
	const crc = new CRC("crc32");

	await refuses(() => crc.sum("", CHECK_32 | 0), RangeError, "value >>> 0");
	await refuses(() => crc.sum("", null), TypeError, "not null");
	await refuses(() => crc.combine(undefined, 0, 0), TypeError, "a must be");
	await refuses(() => crc.combine(0, 0), TypeError, "bLength must be");
	await refuses(() => crc.extendZeros(1n << 64n), RangeError, "length must be");
	await refuses(() => crc.extendZeros(2 ** 53), RangeError, "use a BigInt");
	await refuses(() => crc.extendBits("é", 17), RangeError, "has only 16");
}

// The order of x modulo the polynomial of CRC-32 is 2**32 - 1, which divides 2**64 - 1.
export function lengths_have_64_bits() {
	const crc = new CRC("crc32");

	same(crc.extendZeros(2n ** 64n - 1n, CHECK_32), CHECK_32);
	same(crc.extendZeros(2 ** 32, CHECK_32), crc.sum(NINE + "\0"));
	same(crc.combine(CHECK_32, crc.extendZeros(2 ** 32), 2 ** 32), crc.sum(NINE + "\0"));
}

export async function every_kind_of_data() {
	const crc = new CRC("crc32"), { buffer } = utf8(`........${NINE}........`);

	for (const data of [new DataView(buffer, 8, 9), new Int8Array(buffer, 8, 9), buffer.slice(8, 17)])
		same(crc.sum(data), CHECK_32);
	for (const Type of [Uint8ClampedArray, Int16Array, Float32Array, Float64Array, BigUint64Array])
		same(crc.sum("9", crc.sum(new Type(buffer, 8, 8 / Type.BYTES_PER_ELEMENT))), CHECK_32, Type.name);
	for (const empty of ["", new Uint8Array(), new ArrayBuffer(0), new DataView(buffer, 25)])
		same(crc.sum(empty, CHECK_32), CHECK_32);
	for (const bad of [undefined, null, 9, {}, { length: 1, 0: 1 }])
		await refuses(() => crc.sum(bad), TypeError, "data must be");
	await refuses(() => crc.sum([1, 2]), TypeError, "Uint8Array.from");
	await refuses(() => crc.sum([utf8("1"), utf8("2")]), TypeError, "update() with each");
	await refuses(() => crc.sum(new Blob([NINE])), TypeError, "sumStream");
}

export async function a_transferred_buffer_is_refused() {
	const buffer = new ArrayBuffer(8);
	const views = [new Uint8Array(buffer), new Uint16Array(buffer), new DataView(buffer)];

	structuredClone(buffer, { transfer: [buffer] });
	for (const data of [buffer, ...views])
		await refuses(() => new CRC("crc32").sum(data), TypeError, "transferred");
}

// Whatever the size of a piece, one of the offsets puts its end inside a surrogate pair.
export function strings_are_utf8() {
	const crc = new CRC("crc32c");

	same(crc.sum("é€😀"), crc.sum(fromHex("c3a9e282acf09f9880")));
	same(crc.sum("\ud83da\ude00\ud83d"), crc.sum(fromHex("efbfbd61efbfbdefbfbd")));
	same(crc.extendBits("é", 12), crc.extendBits(fromHex("c3a9"), 12));
	for (const unit of ["😀", "€", "\ud83d", "a"]) {
		for (const offset of ["", "a"]) {
			const text = offset + unit.repeat(400000);

			same(crc.sum(text), crc.sum(utf8(text)));
		}
	}
}

export async function a_running_hash() {
	const hash = new CRC("crc64nvme").new("1234"), copy = hash.copy();

	same(hash instanceof Hash, true);
	same(hash.update("567").update(utf8("89")).value, CHECK_NVME);
	await refuses(() => hash.update(), TypeError, "data must be");
	await refuses(() => hash.update("00", "hex"), TypeError, "no encoding");
	await refuses(() => hash.digest("base64"), TypeError, "no encoding");
	same(hash.value, CHECK_NVME);
	same(copy.update("56789").value, CHECK_NVME);
	same(`${hash.name} ${hash.digestSize}`, "CRC-64/NVME 8");
}

function webStream(chunks, cancel) {
	return new ReadableStream({
		async pull(controller) {
			if (chunks.length === 0)
				controller.close();
			else
				controller.enqueue(await chunks.shift());
		},
		cancel,
	});
}

async function* generator(chunks, cleanUp = () => {}) {
	try {
		yield* chunks;
	} finally {
		cleanUp();
	}
}

export async function blobs_and_streams({ message }) {
	const crc = new CRC("crc64nvme"), other = new CRC("crc82darc"), bytes = fromHex(message);
	const chunks = () => ["12", utf8("3456"), "", utf8("789").buffer];
	const stream = webStream(chunks());

	same(await crc.sumStream(stream), CHECK_NVME);
	await refuses(() => crc.sumStream(stream), TypeError, "");
	same(await crc.sumStream(new Blob([])), crc.sum(""));
	same(await crc.sumStream(new Blob([bytes, bytes])), crc.sum(bytes, crc.sum(bytes)));
	same(await crc.sumStream(new Blob(["56789"]), { value: crc.sum("1234") }), CHECK_NVME);
	same((await Promise.all([crc, other].map(each => each.sumStream(generator(chunks()))))).join(),
		[CHECK_NVME, other.check].join());
	for (const bad of [NINE, bytes, null, {}])
		await refuses(() => crc.sumStream(bad), TypeError, "the source must be");
}

export async function a_used_web_stream_gives_only_what_is_left() {
	const crc = new CRC("crc32"), [drained, skipped] = [0, 1].map(() => webStream(["header", NINE]));
	const reader = skipped.getReader();

	await drained.pipeTo(new WritableStream());
	await refuses(() => crc.sumStream(drained), TypeError, "already been read");
	await reader.read();
	reader.releaseLock();
	same(await crc.sumStream(skipped), CHECK_32);
	same(await crc.sumStream(webStream([])), 0);
}

export async function an_error_ends_a_stream() {
	const crc = new CRC("crc32");

	for (const make of [webStream, generator]) {
		let cancel;
		const cancelled = new Promise(resolve => { cancel = resolve; });

		await refuses(() => crc.sumStream(make(["1", 2, "3", "4", "5"], cancel)), TypeError, "not a number");
		await cancelled;
		await refuses(() => crc.sumStream(make([Promise.reject(new URIError("lost"))])), URIError, "lost");
	}
}

export async function an_abort_ends_a_stalled_stream() {
	const crc = new CRC("crc32"), reason = new URIError("enough");
	let cancelledWith;

	for (const source of [webStream(["1", never()], why => { cancelledWith = why; }), generator(["1", never()])]) {
		const controller = new AbortController();

		setTimeout(() => controller.abort(reason));
		await refuses(() => crc.sumStream(source, { signal: controller.signal }), URIError, "enough");
	}
	same(cancelledWith, reason);
	await refuses(() => crc.sumStream(new Blob([]), { signal: AbortSignal.abort(reason) }), URIError, "enough");
	await refuses(() => crc.sumStream(new Blob([]), AbortSignal.abort()), TypeError, "{ signal }");
	await refuses(() => crc.sumStream(new Blob([]), CHECK_32), TypeError, "{ value }");
	await refuses(() => crc.sumStream(new Blob([]), { seed: 1 }), TypeError, "{ value }");
}

export function a_crc_outlives_its_handle() {
	const crc = new CRC("crc64nvme"), hash = crc.new("1234");
	const nameless = new CRC("width=13 poly=0x1235 init=0x7");

	for (let poly = 1; poly < 600; poly++)
		new CRC({ width: 100, poly });
	same(hash.update("56789").value, CHECK_NVME);
	same(nameless.sum(NINE), nameless.check);
}
