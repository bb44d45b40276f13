/* The CSV file of a benchmark's results. Each version of it adds columns to the one before. */
#include "records.h"

#include "../common/hash.h"
#include "csv.h"

#include <ctype.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

// ==== The columns

enum { CASE, FAMILY, BUYERS, DAYS, BOXES, ROOM, VERDICT, SCORE, WALL, CPU, MEMORY, VERSION_1_END };
enum { SEED = VERSION_1_END, LABEL, COMMAND, INSTANCE_FILE, VERSION_2_END };
enum { LOSS = VERSION_2_END, SETTINGS, LIMIT, PLANNED, BUILD, CHECKSUM, VERSION_3_END };
enum { GENERATOR = VERSION_3_END, SCHEDULE, SCHEDULE_CHECKSUM, VERSION_4_END };
enum { ENVIRONMENT = VERSION_4_END, FILES, IDENTITY, COLUMNS };
static const int COLUMNS_IN_VERSION[] = {0, VERSION_1_END, VERSION_2_END, VERSION_3_END, VERSION_4_END, COLUMNS};
// clang-format off
static const char *const COLUMN_NAMES[COLUMNS] = {
	"case", "family", "n", "T", "c", "sum_L", "verdict", "score", "wall_s", "cpu_s", "peak_kib",
	"solver_seed", "label", "command", "file",
	"loss", "varied", "limit_s", "planned_runs", "build_checksum", "instance_checksum",
	"generator", "schedule", "schedule_checksum",
	"environment", "solver_files", "identity_checksum",
};
// clang-format on

enum { CHECKSUM_DIGITS = 16 }; // in hexadecimal, after an x that keeps a spreadsheet from taking them for a number

// ==== Writing

static void add_text(FILE *csv, const char *text) {
	fputc(',', csv);
	write_field(csv, text);
}

static void add_checksum(FILE *csv, uint64_t checksum) { fprintf(csv, ",x%0*" PRIx64, CHECKSUM_DIGITS, checksum); }

static void write_row(FILE *csv, const Results *results, const Result *result) {
	const Origin *origin = &results->origin;
	const Fingerprint *instance = &result->instance;
	write_field(csv, result->name);
	add_text(csv, result->family);
	fprintf(csv, ",%ld,%ld,%ld,%ld", instance->buyers, instance->days, instance->boxes, instance->room);
	fprintf(csv, ",%s,%ld", VERDICT_NAMES[result->verdict], result->score);
	fprintf(csv, ",%.3f,%.3f,%ld,", result->wall, result->cpu, result->memory);
	if (result->seed != NO_SEED) fprintf(csv, "%ld", result->seed);
	add_text(csv, origin->label);
	add_text(csv, origin->identity.command);
	add_text(csv, result->file);
	fprintf(csv, ",%ld", loss_of(result));
	add_text(csv, result->settings);
	fprintf(csv, ",%.10g,%zu", origin->identity.seconds, origin->planned);
	add_checksum(csv, origin->build);
	add_checksum(csv, instance->checksum);
	add_text(csv, result->generator);
	add_text(csv, result->schedule);
	add_checksum(csv, result->schedule_checksum);
	add_text(csv, origin->identity.environment);
	add_text(csv, origin->identity.files);
	add_checksum(csv, checksum_of_identity(&origin->identity));
	fputc('\n', csv);
}

void write_results(FILE *csv, const Results *results, size_t first) {
	for (int column = 0; column < COLUMNS && !first; column++)
		fprintf(csv, "%s%c", COLUMN_NAMES[column], column + 1 < COLUMNS ? ',' : '\n');
	for (size_t r = first; r < results->count; r++) write_row(csv, results, results->rows[r]);
}

// ==== Reading

typedef struct {
	Csv csv;
	int place[COLUMNS]; // of each column in a record; past the header's fields if it is missing
	int fields; // in the header
	long span; // the line ends in the last whole row
	uint64_t origin; // a checksum of what the first row says of it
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

/* A column that is not in version 1 may be empty, which gives 0. */
static double number_in(Table *table, int column) {
	char *text = text_of("%s", text_in(table, column)), *comma = strchr(text, ',');
	long double value = 0;
	if (comma) *comma = '.';
	if (parse_decimal(text, &value) && value >= 0 && value <= 1e15) return (double)value;
	if (*text || column < VERSION_1_END)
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
					.identity = {.command = text_in(table, COMMAND),
								 .files = text_in(table, FILES),
								 .environment = text_in(table, ENVIRONMENT),
								 .seconds = number_in(table, LIMIT)},
					.build = checksum_in(table, BUILD),
					.planned = (size_t)whole_in(table, PLANNED)};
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

/* Whether a record stops before the end of its last field. Only a checksum can show that by itself. */
static bool is_short(const Table *table) {
	static const int CHECKSUMS[] = {CHECKSUM, SCHEDULE_CHECKSUM, IDENTITY};
	const Csv *csv = &table->csv;
	if (csv->is_open_ended || (csv->fields < table->fields && !is_whole_record(table))) return true;
	bool is_ended = csv->next_line > csv->line;
	for (size_t c = 0; c < sizeof CHECKSUMS / sizeof *CHECKSUMS; c++) {
		size_t length = strlen(text_in(table, CHECKSUMS[c]));
		if (table->place[CHECKSUMS[c]] == table->fields - 1) return length <= CHECKSUM_DIGITS && (length || !is_ended);
	}
	return false;
}

/* Whether the record is the last, and was cut short. A quote left open higher up would swallow the lines after it. */
static bool is_torn(const Table *table) {
	const Csv *csv = &table->csv;
	return is_at_end(csv) && csv->next_line - csv->line <= table->span && is_short(table);
}

static void take_origin(Table *table, Results *results) {
	Origin origin = origin_in(table);
	uint64_t checksum = hash_word(hash_text(checksum_of_identity(&origin.identity), origin.label), origin.build);
	if (!results->count) {
		results->origin = origin;
		table->origin = checksum;
	}
	results->is_mixed = results->is_mixed || checksum != table->origin;
	if (origin.planned > results->origin.planned) results->origin.planned = origin.planned; // --resume may add cases
}

static void add_row(Table *table, Results *results) {
	Csv *csv = &table->csv;
	if (!is_whole_record(table))
		give_reason(&csv->reason, "line %ld: expected %d fields, found %d", csv->line, table->fields, csv->fields);
	Result result = result_in(table);
	take_origin(table, results);
	if (find_run(results, result.name, result.seed))
		give_reason(&csv->reason, "line %ld: the case '%s' is listed twice", csv->line, result.name);
	add_result(results, result);
	table->span = csv->next_line - csv->line;
}

static void read_rows(Table *table, Results *results) {
	Csv *csv = &table->csv;
	while (!*csv->reason.text && (next_record(csv) || csv->is_open_ended)) {
		if (!is_torn(table)) {
			add_row(table, results);
			continue;
		}
		results->torn_line = csv->line;
		csv->reason = (Reason){0};
		return;
	}
}

Results *try_results(const char *path, Reason *reason) {
	Table table = {.span = 1};
	Results *results = zeroed(1, sizeof *results);
	*results = (Results){.path = path, .origin = {.label = "", .identity = {"", "", "", 0}}};
	open_csv(&table.csv, path);
	read_header(&table, results);
	read_rows(&table, results);
	*reason = table.csv.reason;
	return results;
}

void mention_torn_row(const Results *results) {
	if (results->torn_line)
		tell("note: %s: line %ld: the last row was cut short, and is left out", results->path, results->torn_line);
}

Results *read_results(const char *path) {
	Reason reason;
	Results *results = try_results(path, &reason);
	if (*reason.text) fail("%s: %s", path, reason.text);
	mention_torn_row(results);
	mention_copies(results);
	if (results->is_mixed) tell("note: %s has rows of several runs, which differ in their solver or their label", path);
	return results;
}
