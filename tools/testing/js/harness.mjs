// SPDX-License-Identifier: GPL-2.0
// Assertions that work in any host, and the loop that runs a module's exports as tests.

export function same(got, wanted, what = "a result") {
	if (!Object.is(got, wanted))
		throw new Error(`${what} is the ${typeof got} ${got}, and not the ${typeof wanted} ${wanted}`);
}

/** `action` must throw, or reject with, an error of this class whose message contains `part`. */
export async function refuses(action, type, part) {
	try {
		await action();
	} catch (error) {
		if (error instanceof type && error.message.includes(part))
			return;
		throw new Error(`${action} gave "${error}", and not a ${type.name} with "${part}"`);
	}
	throw new Error(`${action} was not refused`);
}

export class Skipped extends Error {}

/** Run each test with the output of vectors.c, and return the lines that the suite prints. */
export async function run(tests, vectors) {
	const lines = [];

	for (const [name, test] of Object.entries(tests)) {
		try {
			await test(vectors);
			lines.push(`ok ${name}`);
		} catch (error) {
			if (error instanceof Skipped)
				lines.push(`ok ${name} # SKIP ${error.message}`);
			else
				lines.push(`not ok ${name}`, `${error}\n${error.stack}`.replace(/^/gm, "# "));
		}
	}
	return lines.join("\n");
}
