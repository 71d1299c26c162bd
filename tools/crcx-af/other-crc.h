/* SPDX-License-Identifier: GPL-2.0 */
/* A digest that fails may be right for another CRC of the same width. */
#ifndef CRCX_AF_OTHER_CRC_H
#define CRCX_AF_OTHER_CRC_H

#include "engine/job.h"
#include "lists/claim.h"

/*
 * @job has just failed @claim. If the catalogue has another CRC that gives the claimed digest,
 * say so on standard error. That reads the file again, so only a limited amount is done in a run.
 */
void suggest_other_crc(const struct claim *claim, const struct job *job);

#endif
