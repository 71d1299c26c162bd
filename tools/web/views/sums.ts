// SPDX-License-Identifier: GPL-2.0
// The CRCs of one message or file. Only those that are asked for are computed, each of them once.
import { find, part } from "../page/dom.js";
import { Latest } from "../page/latest.js";
import { count, duration, size } from "../page/words.js";
import { runJob } from "../page/workers.js";

/** Work is counted in bytes times CRCs. This much takes some hundredths of a second. */
const WORK_WORTH_A_WORKER = 64 << 20;
const MOST_WORKERS = 8;
/** The time that is left is estimated only after this long. */
const SETTLING_MS = 700;
/** Reading a file costs a browser about as much as this many CRCs. Fewer are not worth a worker, or a filter. */
const MANY_CRCS = 8;

interface Pass {
	names: string[];
	started: number;
	/** From 0 to 1 */
	share: number;
}

/** Deal the models out to as many workers as the work and the machine justify. */
function deal(names: string[], bytes: number): string[][] {
	const justified = Math.floor(Math.min(names.length * bytes / WORK_WORTH_A_WORKER, names.length / MANY_CRCS));
	const workers = Math.max(1, Math.min(justified, navigator.hardwareConcurrency, MOST_WORKERS));

	return Array.from({ length: workers }, (_, worker) => names.filter((_, index) => index % workers === worker));
}

export class Sums {
	/** In hex, by the model's name */
	readonly digests = new Map<string, string>();
	readonly #panel: HTMLElement;
	readonly #work: Latest;
	readonly #onDone: () => void;
	readonly #onError: (message: string) => void;
	#data: Blob | undefined;
	#wanted: string[] = [];
	#pass: Pass | undefined;
	#cancelled = false;

	/** `panel` shows the progress, and has the button that cancels. */
	constructor(panel: HTMLElement, onDone: () => void, onError: (message: string) => void) {
		this.#panel = panel;
		this.#work = new Latest(panel);
		this.#onDone = onDone;
		this.#onError = onError;
		part(panel, "cancel").addEventListener("click", () => { this.#toggle(); });
	}

	/** Forget the digests of other data. Nothing is computed until want() is called. */
	setData(data: Blob | undefined): void {
		if (data === this.#data)
			return;
		this.#stop();
		this.#data = data;
		this.#wanted = [];
		this.digests.clear();
	}

	want(names: string[]): void {
		const missing = names.filter(name => !this.digests.has(name));

		if (missing.join() === this.#wanted.join())
			return;
		this.#wanted = missing;
		if (!this.#isPassWorthFinishing())
			this.#start();
	}

	/** Does the running pass bring all that is wanted, and sooner than a new pass with fewer CRCs? */
	#isPassWorthFinishing(): boolean {
		const pass = this.#pass;

		return pass !== undefined && this.#wanted.every(name => pass.names.includes(name)) &&
			(pass.names.length + MANY_CRCS) * (1 - pass.share) <= this.#wanted.length + MANY_CRCS;
	}

	#stop(): void {
		this.#work.cancel();
		this.#pass = undefined;
		this.#cancelled = false;
		this.#panel.hidden = true;
	}

	#start(): void {
		const data = this.#data;
		const pass = { names: this.#wanted, started: performance.now(), share: 0 };

		this.#stop();
		if (data === undefined || pass.names.length === 0)
			return;
		this.#pass = pass;
		this.#showProgress(pass, data.size);
		this.#work.start(signal => this.#compute(pass, data, signal), digests => {
			this.#stop();
			for (const [name, digest] of digests)
				this.digests.set(name, digest);
			this.#onDone();
		}, message => {
			this.setData(undefined);
			this.#onError(message);
		});
	}

	async #compute(pass: Pass, data: Blob, signal: AbortSignal): Promise<[string, string][]> {
		const hands = deal(pass.names, data.size);
		const done = hands.map(() => 0);
		const results = await Promise.all(hands.map((names, hand) => runJob("sum", [names, data], {
			signal,
			onProgress: bytes => {
				done[hand] = bytes;
				pass.share = Math.min(...done) / data.size;
				this.#showProgress(pass, data.size);
			},
		})));

		return results.flat();
	}

	#toggle(): void {
		if (this.#cancelled) {
			this.#start();
			return;
		}
		this.#work.cancel();
		this.#pass = undefined;
		this.#cancelled = true;
		part(this.#panel, "words").textContent = "Cancelled. No value was computed.";
		part(this.#panel, "cancel").textContent = "Start again";
	}

	#showProgress({ names, started, share }: Pass, bytes: number): void {
		const elapsed = performance.now() - started;
		let words = `${count(names.length, "CRC")} of ${size(bytes)}: ${Math.floor(100 * share)}%`;

		if (elapsed > SETTLING_MS && share > 0)
			words += `, about ${duration(elapsed / 1000 * (1 - share) / share)} left`;
		if (names.length >= MANY_CRCS)
			words += ". Only the rows shown are computed, so a filter makes this faster";
		this.#panel.hidden = names.length * bytes < WORK_WORTH_A_WORKER;
		find(this.#panel, "progress", HTMLProgressElement).value = share;
		part(this.#panel, "words").textContent = words + ".";
		part(this.#panel, "cancel").textContent = "Cancel";
	}
}
