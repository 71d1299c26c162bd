// SPDX-License-Identifier: GPL-2.0
// main.mjs CHROMIUM: run the tests whose names match TESTS, in a folder with crcx.html and vectors.json.
import { run } from "../js/harness.mjs";
import * as calculate from "./calculate.mjs";
import * as code from "./code.mjs";
import * as files from "./files.mjs";
import * as identify from "./identify.mjs";
import * as page from "./page.mjs";
import * as understand from "./understand.mjs";
import { Workbench } from "./workbench.mjs";

const workbench = await Workbench.start(process.argv[2]);
const wanted = new RegExp(process.env.TESTS || ".");

try {
	for (const [name, test] of Object.entries({ ...calculate, ...files, ...identify, ...understand, ...code, ...page })) {
		if (wanted.test(name))
			console.log(await run({ [name]: () => workbench.runTest(test) }));
	}
} finally {
	await workbench.close();
}
