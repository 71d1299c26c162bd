// SPDX-License-Identifier: GPL-2.0 OR MIT
/* Formats the reason for a refusal. */
#include <stdarg.h>
#include <stdio.h>

#include "why.h"

bool crcx_refuse(struct crcx_why *why, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(why->text, sizeof(why->text), format, args);
	va_end(args);
	return false;
}
