// SPDX-License-Identifier: GPL-2.0 OR MIT
// Warnings, in the way of each host.

interface NodeGlobals {
	process?: { emitWarning?(message: string, type: string): void };
}

const warned = new Set<string>();

/** Give a warning, unless one was given for this subject before. */
export function warnOnce(subject: string, message: string): void {
	if (warned.has(subject))
		return;
	warned.add(subject);

	const { process } = globalThis as NodeGlobals;

	if (process?.emitWarning)
		process.emitWarning(message, "LibcrcxWarning");
	else
		console.warn(`libcrcx: ${message}`);
}
