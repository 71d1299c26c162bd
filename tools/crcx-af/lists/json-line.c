// SPDX-License-Identifier: GPL-2.0
#include <jansson.h>
#include <stdlib.h>

#include "common/memory.h"
#include "common/text.h"
#include "json-line.h"

#define NOT_OURS	"not the JSON that --json writes"
#define FILE_KEY	"\"file\":"

static char *name_from_hex(const char *hex)
{
	size_t len = strlen(hex) / 2;
	char *name;

	if (strspn(hex, HEX_DIGITS) != 2 * len || hex[2 * len])
		return NULL;
	name = xcalloc(len + 1, 1);
	for (size_t i = 0; i < len; i++)
		name[i] = hex_digit(hex[2 * i]) << 4 | hex_digit(hex[2 * i + 1]);
	if (strlen(name) == len)
		return name;
	free(name);
	return NULL;
}

static char *name_of(const json_t *line)
{
	const char *file = json_string_value(json_object_get(line, "file"));
	const char *hex = json_string_value(json_object_get(line, "file_hex"));

	if (!file)
		return NULL;
	return hex ? name_from_hex(hex) : xstrdup(file);
}

/* What is left of a line that was cut */
static char *name_in_fragment(const char *text)
{
	const char *key = strstr(text, FILE_KEY);
	json_t *string = NULL;
	char *name = NULL;

	if (key)
		string = json_loads(key + strlen(FILE_KEY),
				    JSON_DECODE_ANY | JSON_DISABLE_EOF_CHECK, NULL);
	if (json_is_string(string))
		name = xstrdup(json_string_value(string));
	json_decref(string);
	return name;
}

static void make_damaged(struct claim *claim, const struct digest *d, const char *word)
{
	claim->count = 0;
	claim_add_digest(claim, d);
	claim->damaged = xstrdup(word);
}

/* Hashes that are no CRC are passed over, as long as one is. */
static char *take_digests(struct claim *claim, json_t *digests, enum digits digits)
{
	char *unknown = NULL;
	const char *label;
	json_t *member;

	json_object_foreach(digests, label, member) {
		const char *word = json_string_value(member) ?: "";
		struct digest d = { };

		free(unknown);
		unknown = spec_from_label(&d.spec, label);
		if (unknown)
			continue;
		if (claim->count == MAX_DIGESTS) {
			make_damaged(claim, &d, "");
			return xasprintf("more than %d digests", MAX_DIGESTS);
		}
		if (!parse_digest(word, strlen(word), &d.spec.model, digits, &d.value)) {
			make_damaged(claim, &d, claim->count ? "" : word);
			return xasprintf("\"%.64s\" is not a digest of %.200s", word, label);
		}
		claim_add_digest(claim, &d);
	}
	if (!claim->count)
		return unknown ?: xstrdup(NOT_OURS);
	free(unknown);
	return NULL;
}

static char *take_line(struct claim *claim, const json_t *line, enum digits digits)
{
	const json_t *size = json_object_get(line, "size");

	claim->name = name_of(line);
	if (!claim->name || (size && (!json_is_integer(size) || json_integer_value(size) < 0)))
		return xstrdup(NOT_OURS);
	if (size)
		claim->size = json_integer_value(size);
	return take_digests(claim, json_object_get(line, "digests"), digits);
}

char *json_line_parse(struct claim *claim, const char *text, size_t len, enum digits digits)
{
	char *error, *copy = xstrndup(text, len);
	char *utf8 = utf8_valid(copy) ? xstrdup(copy) : utf8_from_windows_1252(copy);
	json_error_t fault;
	json_t *line = json_loads(utf8, JSON_REJECT_DUPLICATES, &fault);

	*claim = (struct claim){ FORMAT_JSON, .size = UNKNOWN_SIZE };
	if (line) {
		error = take_line(claim, line, digits);
	} else {
		error = xasprintf(NOT_OURS ": %s", fault.text);
		claim->name = name_in_fragment(utf8);
	}
	/* A line that holds only other hashes is not damaged, and just not for us. */
	if (error && !claim->count && !json_object_size(json_object_get(line, "digests")))
		make_damaged(claim, &(struct digest){ spec_of(crcx_find(DEFAULT_MODEL)) }, "");
	if (!claim->name || !*claim->name || !claim->count) {
		claim_free(claim);
		claim->name = NULL;
		error = error ?: xstrdup(NOT_OURS);
	}
	json_decref(line);
	free(utf8);
	free(copy);
	return error;
}
