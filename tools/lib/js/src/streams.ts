// SPDX-License-Identifier: GPL-2.0 OR MIT
// Reads a Blob, a stream or an async iterable chunk by chunk.
//
// The interfaces name only the members that are used, so a program needs neither the DOM's types
// nor Node's to compile against them.
import { describe } from "./arguments.js";
import type { Data } from "./data.js";

/** A web `ReadableStream` */
export interface WebStreamLike {
	getReader(): {
		read(): Promise<{ done: boolean; value?: Data | undefined }>;
		cancel(reason?: unknown): Promise<void>;
	};
}

/** A `Blob` or a `File` */
export interface BlobLike {
	stream(): WebStreamLike;
}

/** An `AbortSignal` */
export interface SignalLike {
	readonly aborted: boolean;
	readonly reason?: unknown;
	addEventListener(type: "abort", listener: () => void): void;
	removeEventListener(type: "abort", listener: () => void): void;
}

/** Node's readable streams are async iterables. */
export type Source = BlobLike | WebStreamLike | AsyncIterable<Data>;

interface NodeStream extends AsyncIterable<Data> {
	readonly readableEnded?: boolean;
	readonly readableDidRead?: boolean;
	readonly readableFlowing?: boolean | null;
	readonly readableEncoding?: string | null;
	listenerCount?(event: string): number;
	destroy?(): void;
}

interface Reader {
	read(): Promise<{ done?: boolean | undefined; value?: unknown }>;
	/** Let go of the source before its end. A read may be pending. */
	cancel(reason: unknown): Promise<unknown>;
}

const ALREADY_READ = "the stream has already been read to its end";

/** Two readers of a Node stream would each get some of its chunks. `ours` is how many are this package's. */
function refuseOtherReaders(source: NodeStream, ours: number): void {
	if ((source.listenerCount?.("readable") ?? 0) > ours)
		throw new TypeError("the stream has another reader (for two CRCs, call update() on each in one loop)");
}

function iterableReader(source: NodeStream): Reader {
	if (source.readableEnded === true)
		throw new TypeError(ALREADY_READ);
	if (source.readableFlowing === true && source.readableDidRead === true)
		throw new TypeError("the stream is flowing, and its first bytes have gone to a listener or a pipe");
	if (typeof source.readableEncoding === "string")
		throw new TypeError(`the stream has the encoding ${source.readableEncoding}, so it gives text and not its bytes`);
	refuseOtherReaders(source, 0);

	const iterator = source[Symbol.asyncIterator]();

	return {
		async read() {
			const result = await iterator.next();

			refuseOtherReaders(source, 1);
			return result;
		},
		async cancel() {
			// return() waits for a pending read, which only destroy() ends.
			source.destroy?.();
			await iterator.return?.();
		},
	};
}

/** Has anything been read from a web stream? Only the constructor of a Response can tell. */
function isDisturbed(source: WebStreamLike): boolean {
	const { Response } = globalThis as { Response?: new (body: unknown) => unknown };

	try {
		if (Response !== undefined)
			new Response(source);
		return false;
	} catch {
		return true;
	}
}

/** A stream may have lost a header on purpose. One that has nothing left was passed by mistake. */
function webReader(source: WebStreamLike): Reader {
	let mustHaveData = isDisturbed(source);
	const reader = source.getReader();

	return {
		async read() {
			const result = await reader.read();

			if (result.done && mustHaveData)
				throw new TypeError(ALREADY_READ);
			mustHaveData = false;
			return result;
		},
		cancel: reason => reader.cancel(reason),
	};
}

function readerOf(source: unknown): Reader {
	if (typeof source === "object" && source !== null) {
		if ("getReader" in source)
			return webReader(source as WebStreamLike);
		if (Symbol.asyncIterator in source)
			return iterableReader(source as NodeStream);
		// Only stream() reaches all of a large file in Node, whose size and slice() wrap at 4 GiB.
		if ("stream" in source && typeof source.stream === "function")
			return readerOf((source as BlobLike).stream());
	}
	throw new TypeError(`the source must be a Blob, a stream or an async iterable, not ${describe(source)} ` +
		"(for data in memory, use sum(); for a Response, pass its body)");
}

async function readAll(reader: Reader, take: (chunk: unknown) => void, signal?: SignalLike): Promise<void> {
	while (signal?.aborted !== true) {
		const { done, value } = await reader.read();

		if (done === true)
			return;
		take(value);
	}
}

/** Pass each chunk to `take`. After an error or an abort, the source is cancelled. */
export async function forEachChunk(source: unknown, take: (chunk: unknown) => void,
	signal?: SignalLike): Promise<void> {
	let onAbort!: () => void;
	const aborted = new Promise<void>(resolve => { onAbort = resolve; });
	const reader = readerOf(source);

	signal?.addEventListener("abort", onAbort);
	try {
		// The race lets an abort end the wait for a source that has stalled.
		await Promise.race([readAll(reader, take, signal), aborted]);
		if (signal?.aborted === true)
			throw signal.reason;
	} catch (error) {
		// The first error is the one to report, and a stalled source may never finish cancelling.
		reader.cancel(error).catch(() => undefined);
		throw error;
	} finally {
		signal?.removeEventListener("abort", onAbort);
	}
}
