/* Results in memory, by run and by case, and what the other saved runs say of them. */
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
bool has_repeats(const Results *results) { return results->count > results->case_count; }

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

// ==== The saved runs, and each case's best loss among them

typedef struct {
	const char **paths;
	size_t count;
	Index folders; // those that have been read
} Search;

static void add_path(Search *search, const char *path) {
	search->paths = with_room(search->paths, search->count, sizeof(char *));
	search->paths[search->count++] = path;
}

static void search_folder(Search *search, const char *folder) {
	const char *whole = whole_path(text_of("%s.", folder));
	if (!whole || look_up(&search->folders, whole, 0)) return;
	file_under(&search->folders, whole, 0, search);
	for (Words path = paths_in(folder); *path; path++)
		if (ends_with(*path, ".csv") && is_file(*path)) add_path(search, *path);
}

Words saved_paths(const char *folder) {
	Search search = {0};
	search_folder(&search, "");
	search_folder(&search, "results/");
	for (Words path = paths_in("results/"); *path; path++) search_folder(&search, text_of("%s/", *path));
	search_folder(&search, folder);
	add_path(&search, NULL);
	return search.paths;
}

const Results *read_saved_run(const char *path, bool names_faults) {
	Reason reason;
	const Results *saved = try_results(path, &reason);
	if (*reason.text && saved->has_header && names_faults) fprintf(stderr, "%s: %s; skipped\n", path, reason.text);
	return *reason.text || !saved->count ? NULL : saved;
}

static bool has_same_budget(const Results *first, const Results *second) {
	return solver_option(first, "--time") == solver_option(second, "--time") &&
		   solver_option(first, "--steps") == solver_option(second, "--steps");
}

/* The lowest loss that `saved` has on one of the cases of `own`, or NULL. A solver may take its budget from elsewhere
 * than its options, so a run does not count if it took longer than `own` allowed. */
static const Result *best_run_in(const Results *saved, const Results *own, const Record *record) {
	const Record *other = find_case(saved, record->worst->name);
	const Result *best = NULL;
	double limit = own->origin.seconds > 0 ? own->origin.seconds : JUDGE_SECONDS;
	for (size_t r = 0; other && r < other->count; r++) {
		const Result *run = other->runs[r];
		bool is_fair = run->wall <= limit && is_same_instance(run->instance, record->worst->instance);
		if (is_fair && (!best || run->score > best->score)) best = run;
	}
	return best;
}

bool recall_bests(Results *results, bool names_faults) {
	bool is_beaten = false;
	for (Words path = saved_paths(folder_part(results->path)); *path; path++) {
		const void *mark = mark_memory();
		const Results *saved = read_saved_run(*path, names_faults);
		bool counts = saved && has_same_budget(saved, results);
		for (size_t c = 0; counts && c < results->case_count; c++) {
			Record *record = results->cases[c];
			const Result *best = best_run_in(saved, results, record);
			if (!best || loss_of(best) >= record->best) continue;
			record->best = loss_of(best);
			record->best_path = *path;
			is_beaten = true;
		}
		release_memory(mark);
	}
	return is_beaten;
}

const char *best_schedule(const Results *results, const Record *record) {
	const Results *holder = record->best_path ? read_saved_run(record->best_path, false) : results;
	const Result *best = holder ? best_run_in(holder, results, record) : NULL;
	return best && has_schedule(best) ? best->schedule : NULL;
}
