// SPDX-License-Identifier: GPL-2.0
/* divide: long division modulo 2, as on paper or in a shift register. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "common/report.h"
#include "report/print.h"
#include "read/stream.h"

/* Longer messages are refused, because the drawing grows with the square of their length. */
#define LONGEST_BITS 4096

/* Bits are held as the characters 0 and 1. */
static void add_bit(char *digit, bool bit)
{
	*digit ^= bit;
}

/* The message in the order sent, then @zeros, with the preset added at the start */
static char *dividend_of(const struct crcx_model *m, const struct message *message, size_t zeros)
{
	size_t i, len = bit_count(message) + zeros;
	char *digits = memset(xcalloc(len + 1, 1), '0', len);

	for (i = 0; i < bit_count(message); i++)
		add_bit(&digits[i], bit_at(m, message, i));
	for (i = 0; i < m->width; i++)
		add_bit(&digits[i], u128_bit(m->init, m->width - 1 - i));
	return digits;
}

static void subtract(char *digits, const char *divisor)
{
	while (*divisor)
		add_bit(digits++, *divisor++ & 1);
}

static void print_rule(int column, int len)
{
	printf("%*s", column, "");
	while (len--)
		putchar('-');
	putchar('\n');
}

static void print_division(const char *dividend, const char *divisor)
{
	int i, width = strlen(divisor) - 1, steps = strlen(dividend) - width, margin = width + 4;
	char *rest = xstrdup(dividend);

	printf("%*s", margin + width, "");
	for (i = 0; i < steps; i++) {
		putchar(rest[i]);
		if (rest[i] == '1')
			subtract(rest + i, divisor);
	}
	puts(steps ? "" : "0");
	print_rule(margin - 2, steps + width + 2);
	printf("%s ) %s\n", divisor, dividend);

	memcpy(rest, dividend, steps + width);
	for (i = strcspn(rest, "1"); i < steps;) {
		printf("%*s%s\n", margin + i, "", divisor);
		print_rule(margin + i, width + 1);
		subtract(rest + i, divisor);
		/* Bring down bits until the divisor fits again, or none are left. */
		i = MIN(i + (int)strcspn(rest + i, "1"), steps);
		printf("%*s%.*s\n", margin + i, "", width + 1, rest + i);
	}
	free(rest);
}

/* The remainder of the dividend, as a number */
static struct crcx_u128 remainder_of(const char *dividend, const char *divisor)
{
	size_t i, steps = strlen(dividend) - strlen(divisor) + 1;
	struct crcx_u128 remainder = { };
	char *rest = xstrdup(dividend);

	for (i = 0; rest[i]; i++) {
		if (i < steps && rest[i] == '1')
			subtract(rest + i, divisor);
		remainder = u128_xor(u128_shl(remainder, 1), u128_from(rest[i] & 1));
	}
	free(rest);
	return remainder;
}

static void print_term(const char *before, const struct crcx_model *m, struct crcx_u128 term)
{
	print_value(before, m, u128_shr(term, CRCX_MAX_WIDTH - m->width), true);
	putchar('\n');
}

/*
 * Show the usual shift register. Each message bit is XORed with the register's top bit, so no zeros
 * need to follow the message.
 */
static void print_register(const struct crcx_model *m, const struct message *message)
{
	struct crcx_u128 term = crcx_term(m, m->init);

	puts("step  in  feedback  register");
	print_term("   0                ", m, term);
	for (size_t i = 0; i < bit_count(message) + m->flush; i++) {
		bool bit = i < bit_count(message) && bit_at(m, message, i);

		printf("%4zu  %2d  %8d", i + 1, bit, bit ^ u128_bit(term, CRCX_MAX_WIDTH - 1));
		term = shift_in(m, term, bit);
		print_term("  ", m, term);
	}
}

static void divide(const struct options *opt, const struct message *message)
{
	const struct crcx_model *m = &opt->framing.model;
	unsigned int zeros = opt->whole_frame ? 0 : m->width + m->flush;
	char divisor[CRCX_MAX_WIDTH + 2] = "1", *dividend = dividend_of(m, message, zeros);
	struct crcx_u128 remainder;

	for (unsigned int i = 1; i <= m->width; i++)
		divisor[i] = '0' + u128_bit(m->poly, m->width - i);
	if (opt->show_register) {
		print_register(m, message);
	} else {
		printf("The dividend is the %zu bits in the order sent", bit_count(message));
		if (zeros)
			printf(", then %u zeros", zeros);
		puts(u128_is_zero(m->init) ? ".\n" : ", with the preset added at the start.\n");
		print_division(dividend, divisor);
	}
	remainder = remainder_of(dividend, divisor);
	print_value("\nremainder ", m, remainder, true);
	print_value(" = 0x", m, remainder, false);
	if (!opt->textbook && !opt->whole_frame)
		print_value("\nCRC, after refout and xorout: 0x", m,
			    check_of(&opt->framing, message), false);
	putchar('\n');
	free(dividend);
}

int run_divide(const struct options *opt)
{
	struct stream file = { .fd = -1 };
	struct message message;

	if (opt->whole_frame && opt->show_register)
		usage_error("--frame: only for the division on paper; %s",
			    "--register takes a frame as it is, and ends at its residue");
	if (!opt->given.count) {
		file = stream_open(input_path(opt));
		stream_load(&file, LONGEST_BITS / 8 + 1);
	}
	message = opt->given.count ? opt->given.frames->message : file.start;
	if (bit_count(&message) > LONGEST_BITS)
		usage_error("divide: draws at most %d bits (try: encode)", LONGEST_BITS);
	if (opt->whole_frame && bit_count(&message) < opt->framing.model.width)
		usage_error("--frame: the frame is shorter than its CRC");
	divide(opt, &message);
	stream_close(&file);
	return EXIT_GOOD;
}
