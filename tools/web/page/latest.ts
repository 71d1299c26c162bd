// SPDX-License-Identifier: GPL-2.0
// Work of which only the latest counts. This is what keeps an old answer from standing beside new input.

export class Latest {
	readonly #element: HTMLElement;
	#running: AbortController | undefined;

	/** `element` has aria-busy while the work runs. It must have no other Latest. */
	constructor(element: HTMLElement) {
		this.#element = element;
	}

	get isRunning(): boolean {
		return this.#running !== undefined;
	}

	/** Abandon the work that is running. Neither its result nor its error will be shown. */
	cancel(): void {
		this.#running?.abort();
		this.#running = undefined;
		this.#element.ariaBusy = "false";
	}

	start<Result>(work: (signal: AbortSignal) => Promise<Result>, show: (result: Result) => void,
		showError: (message: string) => void): void {
		const controller = new AbortController();
		const finish = (action: () => void) => {
			if (controller.signal.aborted)
				return;
			// After an error, other parts of the same work may still run.
			this.cancel();
			action();
		};

		this.cancel();
		this.#running = controller;
		this.#element.ariaBusy = "true";
		work(controller.signal).then(
			result => { finish(() => { show(result); }); },
			(error: unknown) => { finish(() => { showError((error as Error).message); }); },
		);
	}
}
