// SPDX-License-Identifier: GPL-2.0
/* crcx-frame: encode, verify, identify and analyse frames that end in a CRC. */
#include "common/io.h"
#include "common/report.h"
#include "options.h"

int main(int argc, char **argv)
{
	static struct options opt;

	/* Status 1 is a verdict on the frame, so no other failure may give it. */
	fatal_status = EXIT_USAGE;
	guard_standard_files();
	options_parse(&opt, argc, argv);
	return finish_stdout(opt.run(&opt));
}
