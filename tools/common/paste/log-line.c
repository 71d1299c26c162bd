// SPDX-License-Identifier: GPL-2.0
/*
 * A line of a log: a date, a time, tags and words, then the bytes, and perhaps a count or a check.
 *
 * Every logger differs, so this knows no format. It marks all that cannot be bytes, and takes the
 * longest stretch that is left. A number at the edge of that stretch may still belong to the word
 * before it. If nothing shows which it is, the line is refused with both readings.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "common/memory.h"
#include "core/catalogue.h"
#include "lib/numbers.h"
#include "notations.h"

#define MONTH	"(0?[1-9]|1[0-2])"
#define DAY	"(0?[1-9]|[12][0-9]|3[01])"
#define YEAR	"(19|20)[0-9]{2}"
#define DATE	"(" YEAR "[-/.]" MONTH "[-/.]" DAY "|" DAY "[-/.]" DAY "[-/.]" YEAR "|" \
		"[0-9]{2}/[0-9]{2}/[0-9]{2})"
#define CLOCK	"[0-2]?[0-9]:[0-5][0-9]:[0-5][0-9]([.,:][0-9]{3,9}|\\.[0-9]{1,2})?"
#define ZONE	"(Z| ?[AP]M| ?[-+][01][0-9]:?[0-5][05])?"
#define TIME	"(" DATE "([T_]" CLOCK ZONE ")?|(" MONTH "-" DAY " )?" CLOCK ZONE "|[0-9]+\\.[0-9]{3,9})"

/* A number after one of these words is not data. */
#define COUNT_WORDS	"len,length,size,count,cnt,n,dlc"
#define NUMBER_WORDS	"id,addr,address,port,ch,chan,channel,bus,dev,device,node,slave,unit,seq," \
			"no,nr,num,pid,line,rssi,cmd,type,reg,ep,t,time,ts"
/* Bytes follow one of these at once. */
#define DATA_WORDS	"rx,tx,r,w,s,in,out,send,sent,sending,recv,receive,received,got,read,write," \
			"data,payload,bytes,hex,raw,request,req,response,resp,reply,msg,message," \
			"info,debug,trace,warn,warning,error,verbose,mosi,miso"

/* Between bytes. What ends a prefix is among them, and is told apart by standing only once. */
#define SEPARATORS	SPACES ",:;-_.|/{}[]()<>='\""
/* A stretch of fewer bytes may be numbers in a sentence. */
#define FEWEST_BYTES	3

enum kind { HEX, WORD, STAMP };

/**
 * struct token - a time, or a run of letters and digits
 * @start: its first character
 * @end: after its last
 * @digits: for hex, where its digits start, after any 0x
 * @len: their number
 * @kind: what it is
 */
struct token {
	const char *start, *end, *digits;
	size_t len;
	enum kind kind;
};

/* The tokens of @text. The bytes are those from @first up to @last. */
struct log_line {
	const char *text;
	struct token *tokens, *first, *last, *end;
	size_t count;
	char *error;
};

/* The length of the time at @p, or 0. Bytes such as 12:34:56:78 go on where a time would end. */
static size_t time_at(const char *p)
{
	const char *end;

	if (!isdigit((u8)*p) || !strchr("-/.:", p[strspn(p, "0123456789")] ?: ' ') ||
	    !MATCHES("^" TIME, p, &end) || isalnum((u8)*end))
		return 0;
	if (*end && isxdigit((u8)end[1]) && memchr(p, *end, end - p) && strchr("-.:", *end))
		return 0;
	return end - p;
}

bool starts_with_a_time(const char *line)
{
	line += strspn(line, SPACES "[(<");
	return time_at(line) && strpbrk(line + time_at(line), HEX_DIGITS);
}

static struct token read_token(const char *p, bool may_be_time)
{
	struct token t = { p, p + (may_be_time ? time_at(p) : 0), p, 0, STAMP };

	if (t.end > p)
		return t;
	while (*t.end && !strchr(SEPARATORS, *t.end))
		t.end++;
	if (!strncasecmp(p, "0x", 2) || !strncmp(p, "\\x", 2))
		t.digits += 2;
	else if (*p == '$')
		t.digits++;
	t.len = strspn(t.digits, HEX_DIGITS);
	t.kind = WORD;
	/* Assemblers write C5h, or 0C5h. A word such as "ech" has small letters and no digit. */
	if (t.end == p + t.len + 1 && tolower((u8)p[t.len]) == 'h' &&
	    (t.len == 2 || (t.len == 3 && *p == '0')) &&
	    (isdigit((u8)*p) || (!islower((u8)p[1]) && p[2] == 'h'))) {
		t.digits += t.len - 2;
		t.len = 2;
		t.kind = HEX;
	}
	if (t.len && t.digits + t.len == t.end)
		t.kind = HEX;
	return t;
}

static void tokenize(struct log_line *l)
{
	for (const char *p = l->text; *(p += strspn(p, SEPARATORS));) {
		const struct token *before = l->count ? &l->tokens[l->count - 1] : NULL;
		/* In "aa:12:34:56", the last three are more bytes. */
		bool amid_bytes = before && before->kind == HEX && before->len == 2 &&
				  before->end + 1 == p && strchr(":-.", p[-1]);

		append(l->tokens, l->count, read_token(p, !amid_bytes));
		p = l->tokens[l->count - 1].end;
	}
	l->end = l->count ? l->tokens + l->count : NULL;
}

static bool is_one_of(const struct token *t, const char *words)
{
	char word[16] = "";

	if (t->kind != WORD || t->end - t->start >= (long)sizeof(word))
		return false;
	memcpy(word, t->start, t->end - t->start);
	return crcx_name_in(word, words);
}

static bool is_decimal(const struct token *t)
{
	return t->kind == HEX && (long)strspn(t->start, "0123456789") >= t->end - t->start;
}

/* Does the text between @t and the token after it hold any character of @set? */
static bool gap_has(const struct token *t, const char *set)
{
	return strcspn(t->end, set) < (size_t)(t[1].start - t->end);
}

static bool is_bracketed(const struct log_line *l, const struct token *t)
{
	const char *before = t->start;

	while (before > l->text && before[-1] == ' ')
		before--;
	return before > l->text && strchr("[(<{", before[-1]) && *t->end && strchr("])>}", *t->end);
}

static size_t bytes_in(const struct token *first, const struct token *last)
{
	size_t bytes = 0;

	for (; first < last; first++)
		bytes += (first->len + 1) / 2;
	return bytes;
}

/* Is @t the number of bytes from @first to @last? */
static bool counts(const struct token *t, const struct token *first, const struct token *last)
{
	return is_decimal(t) && t->len < 8 && (size_t)atoi(t->start) == bytes_in(first, last);
}

static void refuse_both(struct log_line *l, const struct token *one, const struct token *other)
{
	const char *end = l->last[-1].end;

	if (!l->error)
		l->error = xasprintf("the bytes may be \"%.*s\" or \"%.*s\" (put a colon and a space before the first byte, or leave out the rest)",
				     (int)MIN(end - one->start, 48), one->start,
				     (int)MIN(end - other->start, 48), other->start);
}

/* Find the stretch of hex with the most bytes, and of two alike the later. */
static void find_longest_stretch(struct log_line *l)
{
	l->first = l->tokens;
	l->last = l->tokens;
	for (struct token *t = l->tokens, *start = t; t < l->end; t++) {
		if (t->kind != HEX) {
			start = t + 1;
		} else if ((t + 1 == l->end || t[1].kind != HEX) &&
			   bytes_in(start, t + 1) >= bytes_in(l->first, l->last)) {
			l->first = start;
			l->last = t + 1;
		}
	}
}

/* "0g" among bytes is a typing error, and no word that ends a prefix. */
static bool is_mistyped(const struct log_line *l, const struct token *t)
{
	size_t len = t->end - t->start, digits = 0;

	for (size_t i = 0; i < len; i++)
		digits += isxdigit((u8)t->start[i]) != 0;
	if (t->kind != WORD || !digits || digits + 1 != len)
		return false;
	return len == 2 ? strcspn(t->start, "0123456789") < 2 || (t > l->tokens && t[-1].kind == HEX) :
			  len > 5 || (isdigit((u8)*t->start) && !isalpha((u8)t->end[-1]));
}

/* Bytes outside the longest stretch would be lost. A number that a word explains is none. */
static void refuse_other_bytes(struct log_line *l)
{
	for (struct token *t = l->tokens; t < l->end && !l->error; t++) {
		bool pair = t + 1 < l->end && t->kind == HEX && t[1].kind == HEX && t->len == 2 &&
			    t[1].len == 2 && !gap_has(t, ".:-/[]()");

		if (is_mistyped(l, t) && (t + 1 == l->first || t == l->last))
			l->error = xasprintf("\"%.*s\" at column %td is not hex", (int)MIN(t->end - t->start, 32),
					     t->start, t->start - l->text + 1);
		else if (pair && t + 1 < l->first)
			refuse_both(l, t, l->first);
		else if (pair && t >= l->last)
			l->error = xasprintf("more bytes follow at column %td, after words (put one frame on a line)",
					     t->start - l->text + 1);
	}
}

/* Does a prefix end after @t? It does at ": ", an arrow, a bar, or a bracket around a number. */
static bool ends_prefix(const struct log_line *l, const struct token *t)
{
	size_t len = t[1].start - t->end;

	/* Whatever also stands between the last two bytes is a separator. */
	if (l->last - t > 2 && l->last[-1].start - l->last[-2].end == (long)len &&
	    !memcmp(t->end, l->last[-2].end, len))
		return false;
	if (l->last - t <= 2 && t[1].len <= 2)
		return false;
	return gap_has(t, "])<>=|") || (gap_has(t, SPACES) && gap_has(t, ":-"));
}

/* Move the start past numbers that a mark shows to be part of the prefix. */
static void cut_at_marks(struct log_line *l)
{
	struct token *start = l->first;

	for (struct token *t = l->first; t + 1 < l->last; t++) {
		if (!ends_prefix(l, t))
			continue;
		/* Several bytes before a mark, or one that opens the line, may be a header. */
		if ((t - l->first >= 2 && t->len == 2 && t[-1].len == 2 && !gap_has(t - 1, ".")) ||
		    (t == l->tokens && t->len == 2 && !counts(t, t + 1, l->last)))
			refuse_both(l, start, t + 1);
		l->first = t + 1;
	}
}

/* Move the end back over a count: "(8)", "[8 bytes]" or "8 bytes". */
static void cut_count(struct log_line *l)
{
	struct token *t = l->last - 1;
	bool unit = l->last < l->end && is_one_of(l->last, "bytes,byte,octets") && !gap_has(t, ",;(");

	if (t > l->first && is_decimal(t) &&
	    (unit || (is_bracketed(l, t) && !is_bracketed(l, t - 1))))
		l->last--;
}

/* A count that the line gives must be right, or the logger has cut the bytes short. */
static void test_counts(struct log_line *l, const struct token *stretch_end)
{
	for (const struct token *t = l->last; t < l->end && !l->error; t++) {
		if (!is_decimal(t) || counts(t, l->first, l->last))
			continue;
		if (t < stretch_end || is_one_of(t - 1, COUNT_WORDS) ||
		    (t + 1 < l->end && is_one_of(t + 1, "bytes")))
			l->error = xasprintf("the line gives the count %.*s, and has %zu bytes",
					     (int)MIN(t->len, 20), t->start,
					     bytes_in(l->first, l->last));
	}
}

/* Is the first token unlike the others, which are all bytes with two digits? */
static bool stands_out(const struct log_line *l)
{
	const struct token *t = l->first;
	bool padded = false;

	for (const struct token *other = t + 1; other < l->last; other++) {
		if (other->len != 2)
			return false;
		padded |= *other->digits == '0';
	}
	return t->len > 2 || (t->len == 1 && (padded || l->last - t > 4)) ||
	       (t->digits == t->start) != (t[1].digits == t[1].start);
}

/* Decide whether the first token is a byte, or belongs to what comes before it. */
static void settle_first_token(struct log_line *l)
{
	struct token *t = l->first, *word = t > l->tokens && t[-1].kind == WORD ? t - 1 : NULL;
	bool attached = word && !gap_has(word, "])<>|") &&
			!(gap_has(word, ":") && gap_has(word, SPACES));
	bool numbered = word && !gap_has(word, "])<>|") && is_one_of(word, COUNT_WORDS "," NUMBER_WORDS);

	if (l->last - t < 2)
		return;
	if (numbered && (stands_out(l) || counts(t, t + 1, l->last) || gap_has(t, ",;") != gap_has(l->last - 2, ",;"))) {
		l->first++;
	} else if (stands_out(l)) {
		bool set_apart = word && is_decimal(t) && *t->end != *l->last[-2].end;

		/* An even number of digits could be several bytes. */
		if (t->len % 2 == 0 && !set_apart && !(attached && !is_one_of(word, DATA_WORDS)))
			refuse_both(l, t, t + 1);
		if (t->len == 1 && isdigit((u8)*t->start) && !attached &&
		    !counts(t, t + 1, l->last))
			refuse_both(l, t, t + 1);
		l->first++;
	} else if (numbered) {
		refuse_both(l, t, t + 1);
	} else if (attached && is_decimal(t) && t->len <= 2 && *t->start != '0' &&
		   !is_one_of(word, DATA_WORDS) && !isdigit((u8)word->end[-1])) {
		refuse_both(l, t, t + 1);
	} else if (word && attached && counts(t, t + 1, l->last) && *t->start != '0') {
		refuse_both(l, t, t + 1);
	} else if (t > l->tokens && t[-1].kind == STAMP &&
		   !memchr(t[-1].start, ':', t[-1].end - t[-1].start) &&
		   MATCHES("^" CLOCK ":", t->start, NULL)) {
		refuse_both(l, t, MIN(t + 3, l->last - 1));
	}
}

static struct message bytes_of(struct log_line *l, const struct paste *p)
{
	struct message frame = { xcalloc(bytes_in(l->first, l->last), 1) };
	bool unpadded = false, letters = p->hex_letters, two_digits = false;

	for (const struct token *t = l->first; t < l->last; t++) {
		if (t->len > 1 && t->len % 2 && !l->error)
			l->error = xasprintf("odd number of digits (%zu) at column %td (for decimal bytes, try: --input decimal)",
					     t->len, t->start - l->text + 1);
		unpadded |= t->len == 1;
		two_digits |= t->len > 1;
		letters |= !is_decimal(t) || (t->len > 1 && *t->start == '0');
		for (size_t i = 0; i < t->len; i += 2)
			frame.data[frame.len++] = t->len - i == 1 ? hex_digit(t->digits[i]) :
				hex_digit(t->digits[i]) << 4 | hex_digit(t->digits[i + 1]);
	}
	if (unpadded && two_digits && !letters && !l->error)
		l->error = xstrdup("the numbers may be decimal or hex (try: --input decimal, or --input hex)");
	return frame;
}

/*
 * Set *@frame, which is to be freed, to the bytes of @text. Returns false if it holds no stretch of
 * at least @fewest bytes. Otherwise any error goes to @p.
 */
static bool read_bytes(struct paste *p, const char *text, size_t fewest, struct message *frame)
{
	struct log_line l = { text };
	const struct token *stretch_end;
	bool found;

	*frame = (struct message){ };
	tokenize(&l);
	if (!l.count)
		return false;
	find_longest_stretch(&l);
	stretch_end = l.last;
	/* One odd number alone is better explained by the reader of plain hex. */
	found = bytes_in(l.first, l.last) >= fewest && (l.count > 1 || l.first->len % 2 == 0);
	if (found) {
		refuse_other_bytes(&l);
		cut_count(&l);
		cut_at_marks(&l);
		settle_first_token(&l);
		test_counts(&l, stretch_end);
		*frame = bytes_of(&l, p);
	}
	if (l.error)
		paste_fail(p, l.error);
	free(l.tokens);
	return found;
}

/* Add the check at @text to @frame. Returns its length if it is written as one number, or 0. */
static size_t add_check(struct paste *p, struct message *frame, const char *text)
{
	struct token t = read_token(text, false);
	bool number = !t.end[strspn(t.end, SEPARATORS)];
	char *digits = number ? xasprintf("%s%.*s", t.len % 2 ? "0" : "", (int)t.len, t.digits) :
				xstrdup(text);
	struct message check;
	char *error = message_from_hex(&check, digits);

	if (error)
		paste_fail(p, error);
	frame->data = xreallocarray(frame->data, frame->len + check.len + 1, 1);
	memcpy(frame->data + frame->len, check.data, check.len);
	frame->len += check.len;
	free(check.data);
	free(digits);
	return number ? check.len : 0;
}

#define BYTE	"(0[xX])?[0-9a-fA-F]{2}"
#define CHECK	"((0[xX])?[0-9a-fA-F]{1,32}|" BYTE "( " BYTE "){1,3})[]); \t]*$"

/* "01 02 03 -> 0x6131", or "01 02 03 crc=6131" */
static bool take_check_apart(struct paste *p, const char *line)
{
	const char *mark, *check;
	struct message frame;
	size_t check_len;
	char *data;
	bool found;

	if (!FINDS("(-+>|=+>|=|\xe2\x86\x92|[^a-zA-Z0-9](crc|CRC|checksum|FCS|fcs)(-?[0-9]{1,2})? ?[=:]?) *" CHECK,
		   line, &mark, NULL) || !FINDS("[ =:>\x92]" CHECK, mark + 1 - (*mark == '='), &check, NULL))
		return false;
	data = xstrndup(line, mark - line);
	/* "len=8" ends many a line, and a time before an arrow starts many. */
	found = MATCHES("(^|[^a-zA-Z0-9])(0[xX])?[0-9a-fA-F]+[]}), \t]*$", data, NULL) &&
		!MATCHES(CLOCK "]? *$", data, NULL) && read_bytes(p, data, 1, &frame);
	free(data);
	if (!found)
		return false;
	check_len = add_check(p, &frame, check + 1);
	if (paste_add(p, frame, false))
		p->frames[p->count - 1].check_len = check_len;
	return paste_next_line(p);
}

bool take_log_line(struct paste *p)
{
	char *line = paste_without_comment(paste_line(p, 0));
	struct message frame;
	bool found = strpbrk(line, ">=\xe2rRkS") && take_check_apart(p, line);

	if (!found && read_bytes(p, line, FEWEST_BYTES, &frame)) {
		paste_add(p, frame, false);
		found = paste_next_line(p);
	}
	free(line);
	return found;
}
