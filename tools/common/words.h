/* SPDX-License-Identifier: GPL-2.0 */
/* Options whose value is one of a few words. Any other value ends the program. */
#ifndef CRCX_COMMON_WORDS_H
#define CRCX_COMMON_WORDS_H

#include <stdbool.h>

/* The place of @value in @words, which are separated by commas */
int word_option(const char *option, const char *value, const char *words);

/* The value of --byte-order */
bool is_little_option(const char *value);

#endif
