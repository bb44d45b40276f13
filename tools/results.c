#include "results.h"

#include "common.h"
#include "csv.h"
#include "model.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const char *const VERDICT_NAMES[VERDICTS] = {"ok", "invalid", "crashed", "over time"};

enum { CASE, FAMILY, BUYERS, DAYS, BOXES, ROOM, VERDICT, SCORE, WALL, CPU, MEMORY, COLUMNS };
static const char *const COLUMN_NAMES[COLUMNS] = {"case",    "family", "n",      "T",     "c",       "sum_L",
												  "verdict", "score",  "wall_s", "cpu_s", "peak_kib"};

long loss_of(const Result *result) { return TOP_SCORE - result->score; }

void add_result(Results *results, Result result) {
	result.name = text_of("%s", result.name);
	result.family = text_of("%s", result.family);
	results->at = resize(results->at, (results->count + 1) * sizeof result);
	results->at[results->count++] = result;
}

void free_results(Results *results) {
	for (size_t r = 0; r < results->count; r++) {
		free(results->at[r].name);
		free(results->at[r].family);
	}
	free(results->at);
	*results = (Results){0};
}

void write_header(FILE *csv) {
	for (int column = 0; column < COLUMNS; column++)
		fprintf(csv, "%s%c", COLUMN_NAMES[column], column + 1 < COLUMNS ? ',' : '\n');
}

void write_result(FILE *csv, const Result *result) {
	write_field(csv, result->name);
	fputc(',', csv);
	write_field(csv, result->family);
	fprintf(csv, ",%ld,%ld,%ld,%ld,%s,%ld,%.3f,%.3f,%ld\n", result->buyers, result->days, result->boxes, result->room,
			VERDICT_NAMES[result->verdict], result->score, result->wall, result->cpu, result->memory);
}

typedef struct {
	Csv csv;
	int place[COLUMNS]; // of each column in a record
} Table;

static void find_columns(Table *table) {
	Csv *csv = &table->csv;
	if (!next_record(csv)) fail("%s: the file is empty", csv->path);
	for (int column = 0; column < COLUMNS; column++) {
		int place = 0;
		while (place < csv->fields && strcasecmp(csv->field[place], COLUMN_NAMES[column]) != 0) place++;
		if (place == csv->fields)
			fail("%s: line %ld: expected a comma-separated header with the column '%s'", csv->path, csv->line,
				 COLUMN_NAMES[column]);
		table->place[column] = place;
	}
}

static _Noreturn void bad_field(const Table *table, int column, const char *expected) {
	fail("%s: line %ld: expected %s as '%s', found '%.40s'", table->csv.path, table->csv.line, expected,
		 COLUMN_NAMES[column], table->csv.field[table->place[column]]);
}

static double number_in(const Table *table, int column) {
	long double value = 0;
	if (!parse_decimal(table->csv.field[table->place[column]], &value) || value < 0 || value > 1e15)
		bad_field(table, column, "a number from 0 to 1e15, with a decimal point if any,");
	return (double)value;
}

static long whole_in(const Table *table, int column) {
	double value = number_in(table, column);
	if (value != floor(value)) bad_field(table, column, "a whole number");
	return (long)value;
}

static Verdict verdict_in(const Table *table) {
	for (int verdict = 0; verdict < VERDICTS; verdict++)
		if (!strcasecmp(table->csv.field[table->place[VERDICT]], VERDICT_NAMES[verdict])) return (Verdict)verdict;
	bad_field(table, VERDICT, "ok, invalid, crashed or over time");
}

static Result result_in(Table *table) {
	Result result = {.name = table->csv.field[table->place[CASE]],
					 .family = table->csv.field[table->place[FAMILY]],
					 .buyers = whole_in(table, BUYERS),
					 .days = whole_in(table, DAYS),
					 .boxes = whole_in(table, BOXES),
					 .room = whole_in(table, ROOM),
					 .verdict = verdict_in(table),
					 .score = whole_in(table, SCORE),
					 .wall = number_in(table, WALL),
					 .cpu = number_in(table, CPU),
					 .memory = whole_in(table, MEMORY)};
	if (!*result.name) bad_field(table, CASE, "a name");
	if (result.score > TOP_SCORE) bad_field(table, SCORE, "at most 10000000");
	return result;
}

void read_results(const char *path, Results *results) {
	static Table table;
	open_csv(&table.csv, path);
	find_columns(&table);
	for (int fields = table.csv.fields; next_record(&table.csv);) {
		if (table.csv.fields != fields)
			fail("%s: line %ld: expected %d fields, found %d", path, table.csv.line, fields, table.csv.fields);
		Result result = result_in(&table);
		for (size_t r = 0; r < results->count; r++)
			if (!strcmp(results->at[r].name, result.name))
				fail("%s: line %ld: the case '%s' is listed twice", path, table.csv.line, result.name);
		add_result(results, result);
	}
}
