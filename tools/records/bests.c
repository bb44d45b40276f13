/* Each case's best loss among the saved runs. */
#include "records.h"

#include <string.h>

/* A file that records no command is taken to be of the default one. */
static bool has_same_budget(const Results *first, const Results *second) {
	const char *one = budget_of(&first->origin.identity), *other = budget_of(&second->origin.identity);
	return !strcmp(*one ? one : DEFAULT_BUDGET, *other ? other : DEFAULT_BUDGET);
}

/* The lowest loss that `saved` has on one of the cases of `own`, or NULL. A solver may take its budget from elsewhere
 * than its options, so a run does not count if it took longer than `own` allowed. */
static const Result *best_run_in(const Results *saved, const Results *own, const Record *record) {
	const Record *other = find_case(saved, record->worst->name);
	const Result *best = NULL;
	double limit = own->origin.identity.seconds > 0 ? own->origin.identity.seconds : JUDGE_SECONDS;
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
