#include "csv.h"

#include "../common/text.h"

#include <string.h>

/* A field that starts with one of these is written behind an apostrophe. Spreadsheets may skip the white space. */
static bool needs_guard(char first) { return first && strchr("=+-@' \t\r\n", first); }

void write_field(FILE *out, const char *text) {
	bool quoted = strpbrk(text, ",;\"\r\n\t ") != NULL;
	if (quoted) fputc('"', out);
	if (needs_guard(*text)) fputc('\'', out);
	for (; *text; text++) {
		if (*text == '"') fputc('"', out);
		fputc(*text, out);
	}
	if (quoted) fputc('"', out);
}

/* The separator that the first line with any text has most of. */
static char separator_in(const char *content) {
	const char *line = content + strspn(content, " \t\r\n"), *end = line + strcspn(line, "\r\n");
	char commonest = ',';
	size_t most = 0;
	for (const char *separator = ",;\t"; *separator; separator++) {
		size_t count = 0;
		for (const char *at = line; at < end; at++) count += *at == *separator;
		if (count <= most) continue;
		most = count;
		commonest = *separator;
	}
	return commonest;
}

static void malformed(Csv *csv, const char *cause) { give_reason(&csv->reason, "line %ld: %s", csv->line, cause); }

static char take(Csv *csv) {
	char byte = *csv->next;
	csv->next += byte != '\0';
	csv->next_line += byte == '\n' || (byte == '\r' && *csv->next != '\n');
	return byte;
}

static bool is_blank(const Csv *csv, char byte) { return (byte == ' ' || byte == '\t') && byte != csv->separator; }

/* Moves a quoted text, less its quotes, to `end`, and returns where it then ends. */
static char *take_quoted(Csv *csv, char *end) {
	for (take(csv);; end++) {
		*end = take(csv);
		if (!*end) {
			malformed(csv, "a quote is never closed");
			csv->is_open_ended = true;
			return end;
		}
		if (*end != '"') continue;
		if (*csv->next != '"') return end;
		take(csv);
	}
}

/* Makes a string, in place, of the next field less the blanks around it. Returns the byte that ended it. */
static char take_field(Csv *csv) {
	while (is_blank(csv, *csv->next)) take(csv);
	char *field = csv->next, *end = field;
	bool quoted = *field == '"';
	if (quoted) end = take_quoted(csv, field);
	char byte = take(csv);
	for (; byte && byte != csv->separator && byte != '\r' && byte != '\n'; byte = take(csv)) {
		if (is_blank(csv, byte)) continue;
		if (quoted) malformed(csv, "text follows a closing quote");
		end = csv->next;
	}
	*end = '\0';
	csv->field[csv->fields++] = field + (field[0] == '\'' && needs_guard(field[1]));
	return byte;
}

bool next_record(Csv *csv) {
	while (!*csv->reason.text && *csv->next) {
		bool blank = true;
		csv->line = csv->next_line;
		csv->fields = 0;
		for (char end = csv->separator; end == csv->separator;) {
			if (csv->fields == MAX_FIELDS) {
				malformed(csv, "too many fields");
				return false;
			}
			end = take_field(csv);
			blank = blank && !*csv->field[csv->fields - 1];
		}
		if (!blank) return !*csv->reason.text;
	}
	return false;
}

void open_csv(Csv *csv, const char *path) {
	Text text;
	*csv = (Csv){.next_line = 1};
	csv->next = load_text(&text, path, &csv->reason);
	if (!csv->next) return;
	csv->was_wide = text.encoding != NARROW;
	csv->separator = separator_in(csv->next);
	if (!strncmp(csv->next, "sep=", 4)) next_record(csv); // a spreadsheet's hint
}

bool is_at_end(const Csv *csv) { return !csv->next[strspn(csv->next, " \t\r\n")]; }
