// SPDX-License-Identifier: GPL-2.0
// The worker, in which all reading and computing is done. It runs one job at a time.
import { analyze, divide, generate, identify, notesOnHex, readHex } from "./commands.js";
import { adviseOnName, describe, describeCatalogue } from "./models.js";
import { sum } from "./sums.js";

const jobs = {
	adviseOnName, analyze, describe, describeCatalogue, divide, generate, identify, notesOnHex, readHex,
	sum: (models: string[], data: Blob) => sum(models, data, progress => { reply({ progress }); }),
};

export type Jobs = typeof jobs;

export interface Request {
	job: keyof Jobs;
	args: unknown[];
}

/** A job may report its progress any number of times, and ends with a result or an error. */
export type Reply = { progress: number } | { result: unknown } | { error: string };

function reply(message: Reply): void {
	postMessage(message);
}

async function perform({ job, args }: Request): Promise<void> {
	try {
		reply({ result: await (jobs[job] as (...args: unknown[]) => unknown)(...args) });
	} catch (error) {
		reply({ error: error instanceof Error ? error.message : String(error) });
	}
}

addEventListener("message", (event: MessageEvent<Request>) => void perform(event.data));
