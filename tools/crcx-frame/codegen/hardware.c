// SPDX-License-Identifier: GPL-2.0
/* Computes the equations of generated Verilog and VHDL, and describes their ports. */
#include <stdio.h>

#include "hardware.h"

struct crcx_u128 final_xor(const struct crcx_model *m)
{
	return crcx_term_to_value(m, u128_from(0));
}

static struct crcx_u128 state_of(const struct crcx_model *m, struct crcx_u128 term)
{
	return u128_xor(crcx_term_to_value(m, term), final_xor(m));
}

struct crcx_u128 start_state(const struct crcx_model *m)
{
	return state_of(m, crcx_term(m, m->init));
}

void columns_of_state(struct crcx_u128 *columns, const struct crcx_model *m, unsigned int bits)
{
	for (unsigned int i = 0; i < m->width; i++) {
		struct crcx_u128 value = u128_xor(u128_shl(u128_from(1), i), final_xor(m));

		columns[i] = state_of(m, crcx_times_x(m, crcx_value_to_term(m, value), bits));
	}
}

/* This goes from the last bit that is sent to the first. */
void columns_of_data(struct crcx_u128 *columns, const struct crcx_model *m,
		     unsigned int data_width)
{
	struct crcx_u128 term = crcx_term(m, m->poly);

	for (unsigned int sent = data_width; sent--; term = crcx_times_x(m, term, 1))
		columns[m->refin || data_width == 1 ? sent : sent ^ 7] = state_of(m, term);
}

void print_hardware_heading(const struct comment_style *c, const struct crcx_model *m,
			    const struct request *request, const char *output,
			    const char *first_byte)
{
	unsigned int data_width = request->data_width;
	char how[48];

	snprintf(how, sizeof(how), "%u bit%s on each clock", data_width, data_width > 1 ? "s" : "");
	heading_open(c, m, how);
	heading_gap(c);
	heading_line(c, "On a rising edge of clk, rst starts a new message, or else en takes data.");
	heading_line(c, "After that edge, %s is the finished CRC of the message so far.", output);
	if (data_width == 1)
		heading_line(c, "Each byte must come %s bit first.", m->refin ? "low" : "high");
	else if (data_width > 8)
		heading_line(c, "The first byte is %s.", first_byte);
	if (request->byte_enables)
		heading_line(c, "keep has a bit for each byte. The bytes up to its highest set bit are taken.");
	heading_close(c);
}
