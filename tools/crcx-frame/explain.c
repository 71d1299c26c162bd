// SPDX-License-Identifier: GPL-2.0
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "common/digits.h"
#include "common/memory.h"
#include "explain.h"
#include "print.h"

/* JSON lists all damaged frames, and text this many. */
#define DAMAGED_SHOWN 20

static bool has_byte_order(const struct framing *f, bool bits)
{
	return byte_orders(&f->model, bits) > 1;
}

static bool is_padded(const struct framing *f, bool bits)
{
	return f->model.width % 8 && !bits && !f->layout.ascii;
}

/* Those of the verify command for the next frame */
static struct texts arguments_for(const struct subject *subject, const struct answer *a)
{
	const struct framing *f = &a->framing;
	bool bits = subject->found->sample.bits;
	char text[CRCX_NOTATION_SIZE];
	struct texts args = { };

	texts_add(&args, "%s", f->sum ? "--check" : a->entry ? "-a" : "--model");
	if (f->sum && f->model.xorout.lo)
		texts_add(&args, "%s+0x%s", f->sum->name,
			  crcx_format_hex(text, f->model.xorout, f->model.width));
	else if (f->sum || a->entry)
		texts_add(&args, "%s", f->sum ? f->sum->name : a->entry->name);
	else
		texts_add(&args, "%s", crcx_notation(text, &f->model, ','));
	if (f->layout.custom) {
		texts_add(&args, "--cover=%s", cover_format(text, &f->layout));
		texts_add(&args, "--at=%s", place_format(text, f->layout.at));
	}
	if (f->layout.filled)
		texts_add(&args, "--field-as=%02x", f->layout.fill);
	if (has_byte_order(f, bits))
		texts_add(&args, "--byte-order=%s", byte_order_name(f));
	if (is_padded(f, bits))
		texts_add(&args, "--pad");
	if (f->layout.ascii)
		texts_add(&args, "--ascii");
	if (subject->opt->form == PASTE_BITS || subject->opt->form == PASTE_DECIMAL)
		texts_add(&args, "--input=%s", bits ? "bits" : "decimal");
	return args;
}

static void print_stretch(const char *unit, size_t from, size_t to)
{
	if (to == from + 1)
		printf("%s %zu", unit, from);
	else
		printf("%ss %zu to %zu", unit, from, to - 1);
}

/* In the places of the first good frame */
static void print_layout(const struct subject *subject, const struct answer *a)
{
	const struct sample *s = &subject->found->sample;
	const struct message *frame = &s->frames[__builtin_ctz(a->fits)];
	const char *unit = s->bits ? "bit" : "byte";
	const struct framing *f = &a->framing;
	struct spans spans;

	if ((f->layout.custom || f->sum) && frame_spans(f, frame, &spans)) {
		fputs(", of ", stdout);
		print_stretch(unit, spans.from, spans.to);
		fputs(", in ", stdout);
		print_stretch(unit, spans.at, spans.at + spans.size);
		if (s->frames->len != s->frames[s->count - 1].len)
			printf(" of a frame of %zu", frame->len);
	}
	if (has_byte_order(f, s->bits))
		printf(", %s byte first (--byte-order %s)", low_byte_first(f) ? "low" : "high",
		       byte_order_name(f));
	if (is_padded(f, s->bits))
		printf(", padded (--pad)");
}

/* The chance of an accident is 1 in 10^this. */
static double digits_of_chance(const struct answer *a)
{
	return MIN(MAX(answer_claim(a) * log10(2), 0), 300);
}

static void print_chance(const struct answer *a)
{
	double digits = digits_of_chance(a);

	printf("; chance of an accident: ");
	if (digits < log10(2))
		puts("high");
	else if (digits < 6)
		printf("1 in %.0f\n", pow(10, digits));
	else
		printf("under 1 in 10^%.0f\n", floor(digits));
}

/* A solved model's line stands alone, for --model. All else about it is a comment. */
static void print_heading(const struct subject *subject, const struct answer *a)
{
	const struct crcx_model *m = &a->framing.model;
	char text[CRCX_NOTATION_SIZE];
	struct crcx_u128 empty;

	if (a->entry) {
		fputs(a->entry->name, stdout);
	} else if (a->framing.sum) {
		printf("no CRC, but %s", a->framing.sum->title);
		if (m->xorout.lo)
			printf(", %s 0x%s",
			       strcmp(a->framing.sum->family, "xor") ? "plus" : "XORed with",
			       crcx_format_hex(text, m->xorout, m->width));
	} else {
		empty = crcx_empty(m);
		fputs(crcx_notation(text, m, ' '), stdout);
		printf(" check=0x%s", crcx_format_hex(text, crcx_check_value(m), m->width));
		printf(" residue=0x%s\n",
		       crcx_format_hex(text, frame_residue(m, empty, empty), m->width));
		if (a->good == subject->distinct)
			printf("# fits all %zu frames", a->good);
		else
			printf("# fits %zu of %zu frames", a->good, subject->distinct);
	}
	print_layout(subject, a);
	print_chance(a);
}

/* The numbers of the frames that do not fit, from 1, and then 0. To be freed. */
static size_t *damaged_frames(const struct capture *c, const struct framing *f)
{
	size_t *numbers = NULL, count = 0;

	for (size_t i = 0; i < c->count; i++)
		if (!frame_is_good(f, &c->frames[i]))
			append(numbers, count, i + 1);
	append(numbers, count, 0);
	return numbers;
}

static void print_text(const struct subject *subject, const struct answer *a, const size_t *damaged,
		       const struct texts *args, const struct texts *remarks)
{
	size_t count = 0;

	print_heading(subject, a);
	for (; damaged[count]; count++) {
		struct repair repair;

		if (count >= DAMAGED_SHOWN)
			continue;
		repair = find_repair(&a->framing, &subject->capture->frames[damaged[count] - 1]);
		printf("# frame %zu is damaged", damaged[count]);
		if (repair.count) {
			fputs(": good with ", stdout);
			print_flips(&repair);
			fputs(" flipped", stdout);
		}
		putchar('\n');
	}
	if (count > DAMAGED_SHOWN)
		printf("# %zu more frames are damaged (--json lists all)\n", count - DAMAGED_SHOWN);
	for (size_t i = 0; i < remarks->count; i++)
		printf("# %s\n", remarks->list[i]);
	fputs("# check the next frame with: crcx-frame verify", stdout);
	for (size_t i = 0; i < args->count; i++)
		printf(" %s", args->list[i]);
	putchar('\n');
}

/* None of our own texts needs an escape. */
static void print_json_texts(const char *key, const struct texts *texts)
{
	printf(",\"%s\":[", key);
	for (size_t i = 0; i < texts->count; i++)
		printf("%s\"%s\"", i ? "," : "", texts->list[i]);
	putchar(']');
}

static void print_json(const struct subject *subject, const struct answer *a, const size_t *damaged,
		       const struct texts *args, const struct texts *remarks)
{
	const struct framing *f = &a->framing;
	char text[CRCX_NOTATION_SIZE];

	printf("{\"kind\":\"%s\"", f->sum ? f->sum->family : "crc");
	print_json_texts("args", args);
	if (f->sum || a->entry)
		printf(",\"name\":\"%s\"", f->sum ? f->sum->name : a->entry->name);
	if (!f->sum)
		printf(",\"model\":\"%s\"", crcx_notation(text, &f->model, ' '));
	printf(",\"width\":%u,\"chance\":%.3g,\"frames\":%zu,\"damaged\":[", f->model.width,
	       pow(10, -digits_of_chance(a)), subject->capture->count);
	for (size_t i = 0; damaged[i]; i++)
		printf("%s%zu", i ? "," : "", damaged[i]);
	putchar(']');
	print_json_texts("remarks", remarks);
	puts("}");
}

static void explain_answer(const struct subject *subject, struct answer a)
{
	struct crcx_crc *crc = a.framing.sum ? NULL : open_crc(&a.framing.model);
	struct texts args, remarks;
	size_t *damaged;

	a.framing.crc = crc;
	args = arguments_for(subject, &a);
	remarks = remarks_on_answer(subject, &a);
	damaged = damaged_frames(subject->capture, &a.framing);
	(subject->opt->json ? print_json : print_text)(subject, &a, damaged, &args, &remarks);
	free(damaged);
	texts_free(&remarks);
	texts_free(&args);
	crcx_close(crc);
}

void explain(const struct subject *subject)
{
	const struct answers *answers = &subject->found->answers;
	struct texts remarks = remarks_on_search(subject);

	for (unsigned int i = 0; i < answers->count; i++)
		explain_answer(subject, answers->list[i]);
	fflush(stdout);
	for (size_t i = 0; i < remarks.count; i++)
		fprintf(subject->opt->json ? stderr : stdout, "%s\n", remarks.list[i]);
	texts_free(&remarks);
}
