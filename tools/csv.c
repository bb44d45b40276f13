#include "csv.h"

#include "common.h"

#include <errno.h>
#include <string.h>

/* A field that starts with one of these is written behind an apostrophe. */
static bool needs_guard(char first) { return first && strchr("=+-@'", first); }

void write_field(FILE *out, const char *text) {
	bool quoted = strpbrk(text, ",\"\r\n\t ") != NULL;
	if (quoted) fputc('"', out);
	if (needs_guard(*text)) fputc('\'', out);
	for (; *text; text++) {
		if (*text == '"') fputc('"', out);
		fputc(*text, out);
	}
	if (quoted) fputc('"', out);
}

void open_csv(Csv *csv, const char *path) {
	if (csv->text.file) close_text(&csv->text);
	csv->path = path;
	if (!open_text(&csv->text, path)) fail("%s: %s", path, strerror(errno));
}

static _Noreturn void malformed(const Csv *csv, const char *cause) {
	fail("%s: line %ld: %s", csv->path, csv->line, cause);
}

static void append(const Csv *csv, char *field, size_t *length, int byte) {
	if (byte == '\0') malformed(csv, "not plain text (save it as UTF-8)");
	if (*length == MAX_FIELD) malformed(csv, "a field is too long");
	field[(*length)++] = (char)byte;
}

static bool ends_field(int byte) { return byte == ',' || byte == '\n' || byte == '\r' || byte == EOF; }

/* Reads the rest of a quoted text, and returns the byte after it. */
static int read_quoted(Csv *csv, char *field, size_t *length) {
	for (;;) {
		int byte = next_byte(&csv->text);
		if (byte == EOF) malformed(csv, "a quote is never closed");
		if (byte == '"') {
			byte = next_byte(&csv->text);
			if (byte != '"') return byte;
		}
		append(csv, field, length, byte);
	}
}

/* Reads a field, less the blanks around it, and returns the byte that ended it. */
static int read_field(Csv *csv, char *field) {
	size_t length = 0, kept = 0;
	int byte = next_byte(&csv->text);
	if (!csv->fields) csv->line = csv->text.line;
	while (byte == ' ' || byte == '\t') byte = next_byte(&csv->text);
	bool quoted = byte == '"';
	if (quoted) byte = read_quoted(csv, field, &length);
	for (kept = length; !ends_field(byte); byte = next_byte(&csv->text)) {
		append(csv, field, &length, byte);
		if (byte == ' ' || byte == '\t') continue;
		if (quoted) malformed(csv, "text follows a closing quote (fields are comma-separated)");
		kept = length;
	}
	field[kept] = '\0';
	if (field[0] == '\'' && needs_guard(field[1])) memmove(field, field + 1, kept);
	return byte;
}

bool next_record(Csv *csv) {
	for (int end = '\n'; end != EOF;) {
		bool blank = true;
		csv->fields = 0;
		do {
			if (csv->fields == MAX_FIELDS) malformed(csv, "too many fields");
			end = read_field(csv, csv->field[csv->fields]);
			blank = blank && !csv->field[csv->fields][0];
			csv->fields++;
		} while (end == ',');
		if (!blank) return true;
	}
	return false;
}
