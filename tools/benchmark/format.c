/* The CSV file of a benchmark's results. Each version of it adds columns to the one before. */
#include "csv.h"
#include "results.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { CASE, FAMILY, BUYERS, DAYS, BOXES, ROOM, VERDICT, SCORE, WALL, CPU, MEMORY, VERSION_1_END };
enum { SEED = VERSION_1_END, LABEL, COMMAND, INSTANCE_FILE, VERSION_2_END };
enum { LOSS = VERSION_2_END, SETTINGS, LIMIT, PLANNED, BUILD, CHECKSUM, VERSION_3_END };
enum { GENERATOR = VERSION_3_END, SCHEDULE, SCHEDULE_CHECKSUM, COLUMNS };
static const int COLUMNS_IN_VERSION[LATEST_VERSION + 1] = {0, VERSION_1_END, VERSION_2_END, VERSION_3_END, COLUMNS};
// clang-format off
static const char *const COLUMN_NAMES[COLUMNS] = {
	"case", "family", "n", "T", "c", "sum_L", "verdict", "score", "wall_s", "cpu_s", "peak_kib",
	"solver_seed", "label", "command", "file",
	"loss", "varied", "limit_s", "planned_runs", "build_checksum", "instance_checksum",
	"generator", "schedule", "schedule_checksum",
};
// clang-format on

enum { CHECKSUM_DIGITS = 16 }; // in hexadecimal, after an x that keeps a spreadsheet from taking them for a number

// ==== Writing

void write_header(FILE *csv, const Results *results) {
	int columns = COLUMNS_IN_VERSION[results->version];
	for (int column = 0; column < columns; column++)
		fprintf(csv, "%s%c", COLUMN_NAMES[column], column + 1 < columns ? ',' : '\n');
}

static void add_text(FILE *csv, const char *text) {
	fputc(',', csv);
	write_field(csv, text);
}

static void add_checksum(FILE *csv, uint64_t checksum) { fprintf(csv, ",x%0*" PRIx64, CHECKSUM_DIGITS, checksum); }

void write_result(FILE *csv, const Results *results, const Result *result) {
	const Origin *origin = &results->origin;
	const Fingerprint *instance = &result->instance;
	write_field(csv, result->name);
	add_text(csv, result->family);
	fprintf(csv, ",%ld,%ld,%ld,%ld", instance->buyers, instance->days, instance->boxes, instance->room);
	fprintf(csv, ",%s,%ld", VERDICT_NAMES[result->verdict], result->score);
	fprintf(csv, ",%.3f,%.3f,%ld,", result->wall, result->cpu, result->memory);
	if (result->seed != NO_SEED) fprintf(csv, "%ld", result->seed);
	add_text(csv, origin->label);
	add_text(csv, origin->command);
	add_text(csv, result->file);
	fprintf(csv, ",%ld", loss_of(result));
	add_text(csv, result->settings);
	fprintf(csv, ",%.10g,%zu", origin->seconds, origin->planned);
	add_checksum(csv, origin->build);
	add_checksum(csv, instance->checksum);
	if (COLUMNS_IN_VERSION[results->version] > GENERATOR) {
		add_text(csv, result->generator);
		add_text(csv, result->schedule);
		add_checksum(csv, result->schedule_checksum);
	}
	fputc('\n', csv);
}

// ==== Reading

typedef struct {
	Csv csv;
	int place[COLUMNS]; // of each column in a record; past the header's fields if it is missing
	int fields; // in the header
} Table;

/* The version whose header this is, to the letter, or else 0. */
static int version_of(const Csv *header) {
	int version = LATEST_VERSION;
	while (version && COLUMNS_IN_VERSION[version] != header->fields) version--;
	for (int column = 0; column < COLUMNS_IN_VERSION[version]; column++)
		if (strcmp(header->field[column], COLUMN_NAMES[column]) != 0) return 0;
	return header->separator == ',' && !header->was_wide ? version : 0;
}

/* Columns are found by name, and unknown ones are skipped. Those after version 1 may be missing. */
static void read_header(Table *table, Results *results) {
	Csv *csv = &table->csv;
	if (!next_record(csv)) give_reason(&csv->reason, "the file is empty");
	for (int column = 0; column < COLUMNS; column++) {
		int place = 0;
		while (place < csv->fields && strcasecmp(csv->field[place], COLUMN_NAMES[column]) != 0) place++;
		if (place == csv->fields && column < VERSION_1_END)
			give_reason(&csv->reason, "line %ld: expected a comma-separated header with the column '%s'", csv->line,
						COLUMN_NAMES[column]);
		table->place[column] = place;
	}
	table->fields = csv->fields;
	results->version = version_of(csv);
	results->has_header = table->place[MEMORY] < csv->fields; // no other kind of table is likely to have that name
}

static const char *text_in(const Table *table, int column) {
	int place = table->place[column];
	return place < table->csv.fields && place < table->fields ? table->csv.field[place] : "";
}

static void bad_field(Table *table, int column, const char *expected) {
	give_reason(&table->csv.reason, "line %ld: expected %s as '%s', found '%.40s'", table->csv.line, expected,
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
	bad_field(table, VERDICT, "ok, invalid, crashed, over time or over memory");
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

static Fingerprint instance_in(Table *table) {
	return (Fingerprint){.buyers = whole_in(table, BUYERS),
						 .days = whole_in(table, DAYS),
						 .boxes = whole_in(table, BOXES),
						 .room = whole_in(table, ROOM),
						 .checksum = checksum_in(table, CHECKSUM)};
}

/* The loss is not read: it is there for spreadsheets, and follows from the score. */
static Result result_in(Table *table) {
	Result result = {.name = text_in(table, CASE),
					 .family = text_in(table, FAMILY),
					 .file = text_in(table, INSTANCE_FILE),
					 .generator = text_in(table, GENERATOR),
					 .settings = text_in(table, SETTINGS),
					 .seed = *text_in(table, SEED) ? whole_in(table, SEED) : NO_SEED,
					 .instance = instance_in(table),
					 .verdict = verdict_in(table),
					 .wall = number_in(table, WALL),
					 .cpu = number_in(table, CPU),
					 .memory = whole_in(table, MEMORY),
					 .schedule = text_in(table, SCHEDULE),
					 .schedule_checksum = checksum_in(table, SCHEDULE_CHECKSUM)};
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

static void add_row(Table *table, Results *results) {
	Csv *csv = &table->csv;
	if (!is_whole_record(table))
		give_reason(&csv->reason, "line %ld: expected %d fields, found %d", csv->line, table->fields, csv->fields);
	Result result = result_in(table);
	Origin origin = origin_in(table);
	if (find_run(results, result.name, result.seed))
		give_reason(&csv->reason, "line %ld: the case '%s' is listed twice", csv->line, result.name);
	if (!results->count) results->origin = origin;
	if (origin.planned > results->origin.planned) results->origin.planned = origin.planned; // --resume may add cases
	add_result(results, result);
}

Results *try_results(const char *path, Reason *reason) {
	Table table = {0};
	Results *results = zeroed(1, sizeof *results);
	*results = (Results){.path = path, .origin = {.label = "", .command = ""}};
	open_csv(&table.csv, path);
	read_header(&table, results);
	while (next_record(&table.csv)) add_row(&table, results);
	*reason = table.csv.reason;
	return results;
}

Results *read_results(const char *path) {
	Reason reason;
	Results *results = try_results(path, &reason);
	if (*reason.text) fail("%s: %s", path, reason.text);
	return results;
}
