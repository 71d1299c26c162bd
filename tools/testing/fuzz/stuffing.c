// SPDX-License-Identifier: GPL-2.0
/* Undoing any scheme of stuffing is safe on any frame, and gives back what the scheme was given. */
#include "crcx-frame/frames/stuffing.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	for (const struct stuffing *s = stuffings; s->name && size; s++) {
		struct message data = message_copy(&(struct message){ (u8 *)bytes, size, s->bits });
		struct message sent, received;

		for (size_t i = 0; s->bits && i < size; i++)
			data.data[i] = data.data[i] > 32;
		stuffing_undo(s, &data, &received);
		free(received.data);
		sent = stuffing_apply(s, &data);
		assert(stuffing_undo(s, &sent, &received) && !message_compare(&data, &received));
		free(received.data);
		free(sent.data);
		free(data.data);
	}
	return 0;
}
