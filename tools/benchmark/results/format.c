#include "format.h"

#include "../../common/text.h"
#include "../../rules/model.h"
#include "csv.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { CASE, FAMILY, BUYERS, DAYS, BOXES, ROOM, VERDICT, SCORE, WALL, CPU, MEMORY, VERSION_1_COLUMNS };
enum { SEED = VERSION_1_COLUMNS, LABEL, COMMAND, INSTANCE_FILE, VERSION_2_COLUMNS };
enum { LOSS = VERSION_2_COLUMNS, SETTINGS, LIMIT, PLANNED, BUILD, CHECKSUM, COLUMNS };
// clang-format off
static const char *const COLUMN_NAMES[COLUMNS] = {
	"case", "family", "n", "T", "c", "sum_L", "verdict", "score", "wall_s", "cpu_s", "peak_kib",
	"solver_seed", "label", "command", "file",
	"loss", "varied", "limit_s", "planned_runs", "build_checksum", "instance_checksum",
};
// clang-format on

enum { CHECKSUM_DIGITS = 16 }; // in hexadecimal, after an x that keeps a spreadsheet from taking them for a number

void write_header(FILE *csv) {
	for (int column = 0; column < COLUMNS; column++)
		fprintf(csv, "%s%c", COLUMN_NAMES[column], column + 1 < COLUMNS ? ',' : '\n');
}

void write_result(FILE *csv, const Result *result, const Origin *origin) {
	const char *texts[] = {origin->label, origin->command, result->file};
	write_field(csv, result->name);
	fputc(',', csv);
	write_field(csv, result->family);
	fprintf(csv, ",%ld,%ld,%ld,%ld,%s,%ld,%.3f,%.3f,%ld,", result->buyers, result->days, result->boxes, result->room,
			VERDICT_NAMES[result->verdict], result->score, result->wall, result->cpu, result->memory);
	if (result->seed != NO_SEED) fprintf(csv, "%ld", result->seed);
	for (size_t t = 0; t < sizeof texts / sizeof *texts; t++) {
		fputc(',', csv);
		write_field(csv, texts[t]);
	}
	fprintf(csv, ",%ld,", loss_of(result));
	write_field(csv, result->settings);
	fprintf(csv, ",%.10g,%zu,x%016" PRIx64 ",x%016" PRIx64 "\n", origin->seconds, origin->planned, origin->build,
			result->checksum);
}

typedef struct {
	Csv csv;
	int place[COLUMNS]; // of each column in a record; past the header's fields if it is missing
	int fields; // in the header
} Table;

static void find_columns(Table *table) {
	Csv *csv = &table->csv;
	if (!next_record(csv)) note_fault(&csv->fault, "the file is empty");
	for (int column = 0; column < COLUMNS && !*csv->fault.text; column++) {
		int place = 0;
		while (place < csv->fields && strcasecmp(csv->field[place], COLUMN_NAMES[column]) != 0) place++;
		if (place == csv->fields && column < VERSION_1_COLUMNS)
			note_fault(&csv->fault, "line %ld: expected a comma-separated header with the column '%s'", csv->line,
					   COLUMN_NAMES[column]);
		table->place[column] = place;
	}
	table->fields = csv->fields;
}

static char *text_in(const Table *table, int column) {
	static char nothing[] = "";
	return table->place[column] < table->csv.fields && table->place[column] < table->fields
			   ? table->csv.field[table->place[column]]
			   : nothing;
}

static void bad_field(Table *table, int column, const char *expected) {
	note_fault(&table->csv.fault, "line %ld: expected %s as '%s', found '%.40s'", table->csv.line, expected,
			   COLUMN_NAMES[column], text_in(table, column));
}

static double number_in(Table *table, int column) {
	char text[64];
	long double value = 0;
	bool fits = snprintf(text, sizeof text, "%s", text_in(table, column)) < (int)sizeof text;
	char *comma = strchr(text, ',');
	if (comma) *comma = '.';
	if (fits && parse_decimal(text, &value) && value >= 0 && value <= 1e15) return (double)value;
	bad_field(table, column, "a number from 0 to 1e15, with no thousands separators,");
	return 0;
}

/* Whether a number such as 9,000 could mean nine or nine thousand. So could 9.000, where commas are decimal. */
static bool is_ambiguous(const Table *table, const char *text) {
	size_t digits = strspn(text, "0123456789");
	bool marked = text[digits] == ',' || (text[digits] == '.' && table->csv.separator != ',');
	return marked && *text != '0' && digits <= 3 && strlen(text) == digits + 4;
}

static long whole_in(Table *table, int column) {
	double value = number_in(table, column);
	if (value != floor(value) || is_ambiguous(table, text_in(table, column)))
		bad_field(table, column, "a whole number, with no thousands separators,");
	return (long)value;
}

static Verdict verdict_in(Table *table) {
	for (int verdict = 0; verdict < VERDICTS; verdict++)
		if (!strcasecmp(text_in(table, VERDICT), VERDICT_NAMES[verdict])) return (Verdict)verdict;
	bad_field(table, VERDICT, "ok, invalid, crashed or over time");
	return INVALID;
}

static uint64_t checksum_in(Table *table, int column) {
	const char *text = text_in(table, column);
	if (!*text) return NO_CHECKSUM;
	if (tolower((unsigned char)*text) != 'x' || strspn(text + 1, "0123456789abcdefABCDEF") != CHECKSUM_DIGITS ||
		text[CHECKSUM_DIGITS + 1])
		bad_field(table, column, "an x and 16 hexadecimal digits");
	return strtoull(text + 1, NULL, 16);
}

static Origin origin_in(Table *table) {
	return (Origin){.label = text_in(table, LABEL),
					.command = text_in(table, COMMAND),
					.build = checksum_in(table, BUILD),
					.seconds = *text_in(table, LIMIT) ? number_in(table, LIMIT) : 0,
					.planned = *text_in(table, PLANNED) ? (size_t)whole_in(table, PLANNED) : 0};
}

/* The loss is not read: it is there for spreadsheets, and follows from the score. */
static Result result_in(Table *table) {
	Result result = {.name = text_in(table, CASE),
					 .family = text_in(table, FAMILY),
					 .file = text_in(table, INSTANCE_FILE),
					 .settings = text_in(table, SETTINGS),
					 .seed = *text_in(table, SEED) ? whole_in(table, SEED) : NO_SEED,
					 .buyers = whole_in(table, BUYERS),
					 .days = whole_in(table, DAYS),
					 .boxes = whole_in(table, BOXES),
					 .room = whole_in(table, ROOM),
					 .checksum = checksum_in(table, CHECKSUM),
					 .verdict = verdict_in(table),
					 .wall = number_in(table, WALL),
					 .cpu = number_in(table, CPU),
					 .memory = whole_in(table, MEMORY)};
	if (result.verdict == OK) result.score = whole_in(table, SCORE);
	if (!*result.name) bad_field(table, CASE, "a name");
	if (result.score > TOP_SCORE) bad_field(table, SCORE, "at most 10000000");
	return result;
}

/* A spreadsheet may leave out empty fields at the end, and in version 2 the last is empty for generated cases. */
static bool is_whole_record(const Table *table) {
	int missing = table->fields - table->csv.fields;
	return missing == 0 || (missing == 1 && table->place[INSTANCE_FILE] == table->csv.fields);
}

static void add_record(Table *table, Results *results) {
	Csv *csv = &table->csv;
	if (!is_whole_record(table))
		note_fault(&csv->fault, "line %ld: expected %d fields, found %d", csv->line, table->fields, csv->fields);
	Result result = result_in(table);
	Origin origin = origin_in(table);
	if (find_run(results, result.name, result.seed))
		note_fault(&csv->fault, "line %ld: the case '%s' is listed twice", csv->line, result.name);
	if (!results->count) set_origin(results, origin);
	if (origin.planned > results->origin.planned) results->origin.planned = origin.planned; // --resume may add cases
	add_result(results, result);
}

bool try_results(const char *path, Results *results, Fault *fault) {
	Table table = {0};
	open_csv(&table.csv, path);
	find_columns(&table);
	while (next_record(&table.csv)) add_record(&table, results);
	*fault = table.csv.fault;
	close_csv(&table.csv);
	return !*fault->text;
}

void read_results(const char *path, Results *results) {
	Fault fault;
	if (!try_results(path, results, &fault)) fail("%s: %s", path, fault.text);
}

enum { OPENING = 2000 }; // bytes, in which any header ends

/* Returns whether the file could be read, and is in UTF-8 rather than UTF-16. */
static bool read_opening(const char *path, char opening[OPENING]) {
	Text text;
	memset(opening, 0, OPENING);
	if (!open_text(&text, path)) return false;
	for (int length = 0; length < OPENING - 1; length++) {
		int byte = next_byte(&text);
		if (byte == EOF) break;
		opening[length] = (char)byte;
	}
	close_text(&text);
	return text.encoding == NARROW;
}

bool looks_like_results(const char *path) {
	char opening[OPENING];
	read_opening(path, opening);
	for (const char *at = opening; *at; at++)
		if (!strncasecmp(at, COLUMN_NAMES[MEMORY], strlen(COLUMN_NAMES[MEMORY]))) return true;
	return false;
}

bool has_own_header(const char *path) {
	char opening[OPENING];
	const char *at = opening;
	if (!read_opening(path, opening)) return false;
	for (int column = 0; column < COLUMNS; column++) {
		size_t length = strlen(COLUMN_NAMES[column]);
		if ((column && *at++ != ',') || strncmp(at, COLUMN_NAMES[column], length) != 0) return false;
		at += length;
	}
	return !*at || *at == '\r' || *at == '\n';
}
