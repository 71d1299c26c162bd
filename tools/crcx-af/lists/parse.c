// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>

#include "common/digits.h"
#include "common/message.h"
#include "common/report.h"
#include "common/text.h"
#include "crcx-af/json.h"
#include "parse.h"

#define BLANKS		" \t"
#define END_OF_DOS_FILE	"\x1a"

/* The first reason is the best one. */
static bool reject(struct readings *r, char *why)
{
	if (r->error)
		free(why);
	else
		r->error = why;
	return false;
}

static void add_digest(struct claim *c, const struct digest *digest)
{
	c->digests = xreallocarray(c->digests, c->count + 1, sizeof(*digest));
	c->digests[c->count++] = *digest;
}

static struct claim *add_claim(struct readings *r, enum format kind, const char *name, size_t len,
			       bool escaped, const struct digest *digest)
{
	struct claim *c = &r->claims[r->count];

	if (!len)
		return NULL;
	*c = (struct claim){ kind, xstrndup(name, len), UNKNOWN_SIZE };
	if (escaped && !text_unescape(c->name)) {
		free(c->name);
		reject(r, xstrdup("the line starts with a backslash, and its name has a bad escape"));
		return NULL;
	}
	add_digest(c, digest);
	r->count++;
	return c;
}

static bool read_digest(struct digest *d, const char *text, size_t len)
{
	return parse_digest(text, len, &d->spec.model, &d->value);
}

static bool read_labelled(struct readings *r, struct digest *d, const char *label,
			  const char *text, size_t len)
{
	char *error = spec_from_label(&d->spec, label);

	if (!error && !read_digest(d, text, len))
		error = xasprintf("\"%.*s\" is not a digest of %.200s", (int)MIN(len, 64), text, label);
	return !error || reject(r, error);
}

/* Where the text from @start to @end ends, without the characters in @set */
static const char *trim(const char *start, const char *end, const char *set)
{
	while (end > start && strchr(set, end[-1]))
		end--;
	return end;
}

/* Where the last word before @end starts */
static const char *last_word(const char *start, const char *end)
{
	while (end > start && !strchr(BLANKS, end[-1]))
		end--;
	return end;
}

/* "LABEL (name) = DIGEST" */
static void read_tag(struct readings *r, const char *line, const char *end, bool escaped)
{
	const char *label_end = line + strcspn(line, BLANKS "("), *digest = last_word(line, end);
	const char *open = label_end + strspn(label_end, BLANKS), *close;
	struct digest d;
	char *label;

	close = trim(line, digest, BLANKS);
	if (label_end == line || *open != '(' || close <= open || close[-1] != '=')
		return;
	close = trim(line, close - 1, BLANKS) - 1;
	if (close <= open || *close != ')')
		return;
	label = xstrndup(line, label_end - line);
	if (read_labelled(r, &d, label, digest, end - digest))
		add_claim(r, FORMAT_TAG, open + 1, close - open - 1, escaped, &d);
	free(label);
}

/* "DIGEST  name", "DIGEST *name", or "DIGEST name" */
static void read_plain(struct readings *r, const char *line, bool escaped, struct digest d)
{
	const char *name = line + strcspn(line, BLANKS);

	if (!*name || !read_digest(&d, line, name - line))
		return;
	name += 1 + (name[1] == ' ' || name[1] == '*');
	add_claim(r, FORMAT_PLAIN, name, strlen(name), escaped, &d);
}

/* "name DIGEST" */
static void read_sfv(struct readings *r, const char *line, const char *end, struct digest d)
{
	const char *digest = last_word(line, end);

	/* Any word could pass for base64, and SFV has none. */
	if (strspn(digest, HEX_DIGITS) == 2 * crcx_digest_size(&d.spec.model) &&
	    read_digest(&d, digest, end - digest))
		add_claim(r, FORMAT_SFV, line, trim(line, digest, BLANKS) - line, false, &d);
}

/* "CRC SIZE name" in decimal, with no name for standard input */
static void read_cksum(struct readings *r, const char *p)
{
	struct digest d = { };
	struct claim *c;
	u64 size;

	if (!take_decimal(&p, &d.value.lo) || d.value.lo > UINT32_MAX || *p++ != ' ' ||
	    !take_decimal(&p, &size) || (*p && *p != ' '))
		return;
	p = *p ? p + 1 : "-";
	d.spec = spec_of(crcx_find(CKSUM_MODEL));
	c = add_claim(r, FORMAT_CKSUM, p, strlen(p), false, &d);
	if (c)
		c->size = size;
}

struct json_line {
	struct readings *readings;
	struct claim claim;
	const char *file, *file_hex;
};

static bool json_digest(char **p, const char *label, void *context)
{
	struct json_line *j = context;
	const char *text = json_take_string(p);
	struct digest d;

	if (!text || j->claim.count == MAX_DIGESTS ||
	    !read_labelled(j->readings, &d, label, text, strlen(text)))
		return false;
	add_digest(&j->claim, &d);
	return true;
}

static bool json_member(char **p, const char *key, void *context)
{
	struct json_line *j = context;
	const char *text;
	u64 number;

	if (!strcmp(key, "digests"))
		return json_take_object(p, json_digest, j);
	if (!strcmp(key, "size"))
		return json_take_number(p, &j->claim.size);
	text = json_take_string(p);
	if (!strcmp(key, "file"))
		j->file = text;
	if (!strcmp(key, "file_hex"))
		j->file_hex = text;
	return text || json_take_number(p, &number);
}

static char *name_from_hex(const char *hex)
{
	struct message bytes;
	char *error = message_from_hex(&bytes, hex), *name = NULL;

	if (!error && !memchr(bytes.data, 0, bytes.len))
		name = xstrndup((char *)bytes.data, bytes.len);
	free(bytes.data);
	free(error);
	return name;
}

static void read_json(struct readings *r, const char *line)
{
	struct json_line j = { r, { FORMAT_JSON, .size = UNKNOWN_SIZE } };
	char *copy = xstrdup(line), *p = copy;

	if (json_take_object(&p, json_member, &j) && json_take(&p, 0) && j.file && j.claim.count)
		j.claim.name = j.file_hex ? name_from_hex(j.file_hex) : xstrdup(j.file);
	if (j.claim.name && *j.claim.name) {
		r->claims[r->count++] = j.claim;
	} else {
		reject(r, xstrdup("not the JSON that --json writes"));
		free(j.claim.name);
		free(j.claim.digests);
	}
	free(copy);
}

static char *why_unreadable(const char *line, const char *end, const struct spec *untagged)
{
	size_t first = strcspn(line, BLANKS), wanted = 2 * crcx_digest_size(&untagged->model);
	const char *word = strspn(line, HEX_DIGITS) == first ? line : last_word(line, end);
	size_t digits = strspn(word, HEX_DIGITS);
	char text[SPEC_TEXT_SIZE];

	if (digits < 2 || !strchr(BLANKS, word[digits]))
		return xstrdup("no checksum at the start or the end of the line");
	if (line + first >= end)
		return xstrdup("a checksum with no file name");
	if (digits == wanted)
		return xasprintf("the checksum does not fit in %u bits", untagged->model.width);
	return xasprintf("the checksum has %zu digits, and %s has %zu (try: -a NAME)", digits,
			 spec_label(text, &untagged->model), wanted);
}

void readings_parse(struct readings *r, const char *line, const struct spec *untagged)
{
	const char *start = line + strspn(line, SPACES);
	const char *end = trim(start, start + strlen(start), SPACES END_OF_DOS_FILE);
	bool escaped = *start == '\\';
	struct digest d = { *untagged };

	*r = (struct readings){ .may_be_comment = *start == '#' };
	if (start == end || *start == ';')
		return;
	if (r->may_be_comment) {
		read_sfv(r, line, end, d);
		return;
	}
	if (*start == '{' && end[-1] == '}')
		read_json(r, start);
	read_tag(r, start + escaped, end, escaped);
	/* A tag that is wrong must not pass for SFV with "LABEL (name) =" as its name. */
	if (!r->count && !r->error) {
		read_cksum(r, start);
		read_sfv(r, line, end, d);
	}
	read_plain(r, start + escaped, escaped, d);

	if (r->count) {
		free(r->error);
		r->error = NULL;
	} else if (!r->error) {
		r->error = why_unreadable(start, end, untagged);
	}
}

void readings_free(struct readings *r)
{
	while (r->count--) {
		free(r->claims[r->count].name);
		free(r->claims[r->count].digests);
	}
	free(r->error);
}
