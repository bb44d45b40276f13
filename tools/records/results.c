/* Results in memory, by run and by case. */
#include "records.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *const VERDICT_NAMES[VERDICTS] = {"ok", "invalid", "crashed", "over time", "over memory"};

long loss_of(const Result *result) { return TOP_SCORE - result->score; }

static const char *key_of(const Result *result) { return text_of("%" PRIx64, result->instance.checksum); }

static Record *add_case(Results *results, const Result *first) {
	Record *record = zeroed(1, sizeof *record);
	*record = (Record){.worst = first, .lowest = loss_of(first)};
	results->cases = with_room(results->cases, results->case_count, sizeof(Record *));
	results->cases[results->case_count++] = record;
	if (first->instance.checksum != NO_CHECKSUM) file_under(&results->instance_index, key_of(first), 0, record);
	return record;
}

/* The case of a name that is new: that of an earlier copy of its instance, or else one of its own. */
static Record *place_name(Results *results, const Result *first) {
	Record *record = look_up(&results->instance_index, key_of(first), 0);
	if (record && !results->copies++) results->copy = first->name;
	if (!record) record = add_case(results, first);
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
	add_run(record ? record : place_name(results, row), row);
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
bool has_repeats(const Results *results) { return results->count > results->case_count; }

void mention_copies(const Results *results) {
	if (!results->copies) return;
	tell("note: in %s, %zu case%s of another, such as %s of %s: an instance counts as one case", results->path,
		 results->copies, results->copies == 1 ? " is a copy" : "s are copies", results->copy,
		 find_case(results, results->copy)->runs[0]->name);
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
