/* SPDX-License-Identifier: GPL-2.0 */
/* The lines on standard output. */
#ifndef CRCX_AF_OUTPUT_H
#define CRCX_AF_OUTPUT_H

#include "engine/job.h"

/* Print the CRCs of a job. Fails, with a message, if the format cannot hold @name. */
bool output_result(const char *name, const struct job *job);

/* "name: OK" */
void output_verdict(const char *name, const char *verdict);

#endif
