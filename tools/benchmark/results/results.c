#include "results.h"

#include "../../common/tool.h"
#include "../../rules/model.h"
#include "csv.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const char *const VERDICT_NAMES[VERDICTS] = {"ok", "invalid", "crashed", "over time"};

enum { CASE, FAMILY, BUYERS, DAYS, BOXES, ROOM, VERDICT, SCORE, WALL, CPU, MEMORY, VERSION_1_COLUMNS };
enum { SEED = VERSION_1_COLUMNS, LABEL, COMMAND, INSTANCE_FILE, COLUMNS };
static const char *const COLUMN_NAMES[COLUMNS] = {"case",     "family",      "n",     "T",       "c",
												  "sum_L",    "verdict",     "score", "wall_s",  "cpu_s",
												  "peak_kib", "solver_seed", "label", "command", "file"};

long loss_of(const Result *result) { return TOP_SCORE - result->score; }

void add_result(Results *results, Result result) {
	result.name = text_of("%s", result.name);
	result.family = text_of("%s", result.family);
	result.file = text_of("%s", result.file);
	results->at = resize(results->at, (results->count + 1) * sizeof result);
	results->at[results->count++] = result;
}

void free_results(Results *results) {
	for (size_t r = 0; r < results->count; r++) {
		free(results->at[r].name);
		free(results->at[r].family);
		free(results->at[r].file);
	}
	free(results->label);
	free(results->command);
	free(results->at);
	*results = (Results){0};
}

void write_header(FILE *csv) {
	for (int column = 0; column < COLUMNS; column++)
		fprintf(csv, "%s%c", COLUMN_NAMES[column], column + 1 < COLUMNS ? ',' : '\n');
}

void write_result(FILE *csv, const Result *result, const char *label, const char *command) {
	const char *texts[] = {label, command, result->file};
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
	fputc('\n', csv);
}

typedef struct {
	Csv csv;
	int place[COLUMNS]; // of each column in a record; past the header's fields if it is missing
	int fields; // in the header
} Table;

static void find_columns(Table *table) {
	Csv *csv = &table->csv;
	if (!next_record(csv)) fail("%s: the file is empty", csv->path);
	for (int column = 0; column < COLUMNS; column++) {
		int place = 0;
		while (place < csv->fields && strcasecmp(csv->field[place], COLUMN_NAMES[column]) != 0) place++;
		if (place == csv->fields && column < VERSION_1_COLUMNS)
			fail("%s: line %ld: expected a comma-separated header with the column '%s'", csv->path, csv->line,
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

static _Noreturn void bad_field(const Table *table, int column, const char *expected) {
	fail("%s: line %ld: expected %s as '%s', found '%.40s'", table->csv.path, table->csv.line, expected,
		 COLUMN_NAMES[column], text_in(table, column));
}

static double number_in(const Table *table, int column) {
	char text[64];
	long double value = 0;
	bool fits = snprintf(text, sizeof text, "%s", text_in(table, column)) < (int)sizeof text;
	char *comma = strchr(text, ',');
	if (comma) *comma = '.';
	if (!fits || !parse_decimal(text, &value) || value < 0 || value > 1e15)
		bad_field(table, column, "a number from 0 to 1e15, with no thousands separators,");
	return (double)value;
}

/* Whether a number such as 9,000 could mean nine or nine thousand. So could 9.000, where commas are decimal. */
static bool is_ambiguous(const Table *table, const char *text) {
	size_t digits = strspn(text, "0123456789");
	bool marked = text[digits] == ',' || (text[digits] == '.' && table->csv.separator != ',');
	return marked && *text != '0' && digits <= 3 && strlen(text) == digits + 4;
}

static long whole_in(const Table *table, int column) {
	double value = number_in(table, column);
	if (value != floor(value) || is_ambiguous(table, text_in(table, column)))
		bad_field(table, column, "a whole number, with no thousands separators,");
	return (long)value;
}

static Verdict verdict_in(const Table *table) {
	for (int verdict = 0; verdict < VERDICTS; verdict++)
		if (!strcasecmp(text_in(table, VERDICT), VERDICT_NAMES[verdict])) return (Verdict)verdict;
	bad_field(table, VERDICT, "ok, invalid, crashed or over time");
}

static Result result_in(const Table *table) {
	Result result = {.name = text_in(table, CASE),
					 .family = text_in(table, FAMILY),
					 .file = text_in(table, INSTANCE_FILE),
					 .seed = *text_in(table, SEED) ? whole_in(table, SEED) : NO_SEED,
					 .buyers = whole_in(table, BUYERS),
					 .days = whole_in(table, DAYS),
					 .boxes = whole_in(table, BOXES),
					 .room = whole_in(table, ROOM),
					 .verdict = verdict_in(table),
					 .wall = number_in(table, WALL),
					 .cpu = number_in(table, CPU),
					 .memory = whole_in(table, MEMORY)};
	if (result.verdict == OK) result.score = whole_in(table, SCORE);
	if (!*result.name) bad_field(table, CASE, "a name");
	if (result.score > TOP_SCORE) bad_field(table, SCORE, "at most 10000000");
	return result;
}

/* A spreadsheet may leave out empty fields at the end, and the last one is empty for generated cases. */
static bool is_whole_record(const Table *table) {
	int missing = table->fields - table->csv.fields;
	return missing == 0 || (missing == 1 && table->place[INSTANCE_FILE] == table->csv.fields);
}

void read_results(const char *path, Results *results) {
	static Table table;
	open_csv(&table.csv, path);
	find_columns(&table);
	while (next_record(&table.csv)) {
		if (!is_whole_record(&table))
			fail("%s: line %ld: expected %d fields, found %d", path, table.csv.line, table.fields, table.csv.fields);
		Result result = result_in(&table);
		for (size_t r = 0; r < results->count; r++)
			if (!strcmp(results->at[r].name, result.name) && results->at[r].seed == result.seed)
				fail("%s: line %ld: the case '%s' is listed twice", path, table.csv.line, result.name);
		if (!results->label) results->label = text_of("%s", text_in(&table, LABEL));
		if (!results->command) results->command = text_of("%s", text_in(&table, COMMAND));
		add_result(results, result);
	}
}
