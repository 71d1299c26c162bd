// SPDX-License-Identifier: GPL-2.0
// Runs jobs in workers, each in one of its own, so that a long job delays no other.
import script from "worker.txt";
import type { Jobs, Reply, Request } from "../worker/main.js";

/** An abandoned job gets this long to end by itself, which saves starting a worker for every key. */
const GRACE_MS = 150;
const MOST_IDLE_WORKERS = 4;

/** TypeScript's library lacks Trusted Types. Where the browser has them, a Worker needs such a URL. */
declare const trustedTypes: {
	createPolicy(name: string, rules: { createScriptURL(): string }): { createScriptURL(input: ""): string };
} | undefined;

const blobUrl = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
const scriptUrl = typeof trustedTypes === "undefined" ? blobUrl :
	trustedTypes.createPolicy("worker", { createScriptURL: () => blobUrl }).createScriptURL("");
const idle: Worker[] = [];

export interface JobOptions {
	/** An abort rejects the job's promise at once, and ends the work soon after. */
	signal?: AbortSignal;
	onProgress?: (progress: number) => void;
}

export function runJob<Job extends keyof Jobs>(job: Job, args: Parameters<Jobs[Job]>,
	{ signal, onProgress }: JobOptions = {}): Promise<Awaited<ReturnType<Jobs[Job]>>> {
	return new Promise((resolve, reject) => {
		signal?.throwIfAborted();

		const worker = idle.pop() ?? new Worker(scriptUrl);
		let deadline: number | undefined;

		function abandon(): void {
			deadline = setTimeout(() => { release(false); }, GRACE_MS);
			reject(new DOMException("the job was abandoned", "AbortError"));
		}

		function release(reusable: boolean): void {
			clearTimeout(deadline);
			signal?.removeEventListener("abort", abandon);
			worker.onmessage = worker.onerror = null;
			if (reusable && idle.length < MOST_IDLE_WORKERS)
				idle.push(worker);
			else
				worker.terminate();
		}

		worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
			if ("progress" in reply) {
				if (signal?.aborted !== true)
					onProgress?.(reply.progress);
				return;
			}
			release(true);
			if ("error" in reply)
				reject(new Error(reply.error));
			else
				resolve(reply.result as Awaited<ReturnType<Jobs[Job]>>);
		};
		worker.onerror = event => {
			release(false);
			reject(new Error(`this browser could not run the worker (${event.message})`));
		};
		signal?.addEventListener("abort", abandon);
		worker.postMessage({ job, args } satisfies Request);
	});
}
