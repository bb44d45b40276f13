/* Results in memory, by run and by case. */
#include "results.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *const VERDICT_NAMES[VERDICTS] = {"ok", "invalid", "crashed", "over time", "over memory"};

long loss_of(const Result *result) { return TOP_SCORE - result->score; }

bool is_same_instance(Fingerprint first, Fingerprint second) {
	if (first.checksum != NO_CHECKSUM && second.checksum != NO_CHECKSUM && first.checksum != second.checksum)
		return false;
	return first.buyers == second.buyers && first.days == second.days && first.boxes == second.boxes &&
		   first.room == second.room;
}

static Record *add_case(Results *results, const Result *first) {
	Record *record = zeroed(1, sizeof *record);
	*record = (Record){.worst = first, .lowest = loss_of(first)};
	results->cases = with_room(results->cases, results->case_count, sizeof(Record *));
	results->cases[results->case_count++] = record;
	file_under(&results->case_index, first->name, NO_SEED, record);
	return record;
}

static void add_run(Record *record, const Result *run) {
	record->runs = with_room(record->runs, record->count, sizeof(Result *));
	record->runs[record->count++] = run;
	record->failures += run->verdict != OK;
	record->total_loss += loss_of(run);
	record->loss = (double)record->total_loss / (double)record->count;
	if (run->verdict != OK || run->score < record->worst->score) record->worst = run;
	if (loss_of(run) < record->lowest) record->lowest = loss_of(run);
	record->best = record->lowest;
}

void add_result(Results *results, Result result) {
	Result *row = memcpy(zeroed(1, sizeof result), &result, sizeof result);
	Record *record = find_case(results, row->name);
	results->rows = with_room(results->rows, results->count, sizeof(Result *));
	results->rows[results->count++] = row;
	file_under(&results->run_index, row->name, row->seed, row);
	add_run(record ? record : add_case(results, row), row);
}

Record *find_case(const Results *results, const char *name) { return look_up(&results->case_index, name, NO_SEED); }

const Result *find_run(const Results *results, const char *name, long seed) {
	return look_up(&results->run_index, name, seed);
}

long lowest_seed(const Results *results) {
	long lowest = NO_SEED;
	for (size_t r = 0; r < results->count; r++)
		if (lowest == NO_SEED || results->rows[r]->seed < lowest) lowest = results->rows[r]->seed;
	return lowest;
}

bool is_partial(const Results *results) { return results->count < results->origin.planned; }

double solver_option(const Results *results, const char *name) {
	const char *option = text_of(" %s ", name), *found = strstr(results->origin.command, option);
	return found ? strtod(found + strlen(option), NULL) : 0;
}

double spread_of(const Record *record) {
	double squares = 0;
	for (size_t r = 0; r < record->count; r++) squares += pow((double)loss_of(record->runs[r]) - record->loss, 2);
	return record->count > 1 ? sqrt(squares / (double)(record->count - 1)) : NAN;
}

double gap_of(const Record *record) { return record->loss - (double)record->best; }

static int by_falling_loss(const void *first, const void *second) {
	const Record *a = *(Record *const *)first, *b = *(Record *const *)second;
	if (a->loss != b->loss) return a->loss < b->loss ? 1 : -1;
	return natural_order(a->worst->name, b->worst->name);
}

static int by_falling_gap(const void *first, const void *second) {
	const Record *a = *(Record *const *)first, *b = *(Record *const *)second;
	if (gap_of(a) != gap_of(b)) return gap_of(a) < gap_of(b) ? 1 : -1;
	return by_falling_loss(first, second);
}

Record **worst_first(const Results *results, bool by_gap) {
	Record **sorted = zeroed(results->case_count, sizeof(Record *));
	for (size_t c = 0; c < results->case_count; c++) sorted[c] = results->cases[c];
	qsort(sorted, results->case_count, sizeof(Record *), by_gap ? by_falling_gap : by_falling_loss);
	return sorted;
}

bool has_schedule(const Result *result) {
	return result->schedule_checksum != NO_CHECKSUM && read_bytes(result->schedule, NULL) == result->schedule_checksum;
}
