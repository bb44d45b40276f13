/* The saved runs, and each case's best loss among them. */
#include "results.h"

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

static void lower_bests(Results *results, const Results *saved) {
	for (size_t c = 0; c < results->case_count; c++) {
		Record *record = results->cases[c];
		const Result *best = best_run_in(saved, results, record);
		if (!best || loss_of(best) >= record->best) continue;
		record->best = loss_of(best);
		record->best_path = saved->path;
	}
}

void recall_bests(Results *results, bool names_faults) {
	for (Words path = saved_paths(folder_part(results->path)); *path; path++) {
		const void *mark = mark_memory();
		const Results *saved = read_saved_run(*path, names_faults);
		if (saved && has_same_budget(saved, results)) lower_bests(results, saved);
		release_memory(mark);
	}
}

const char *best_schedule(const Results *results, const Record *record) {
	const Results *holder = record->best_path ? read_saved_run(record->best_path, false) : results;
	const Result *best = holder ? best_run_in(holder, results, record) : NULL;
	return best && has_schedule(best) ? best->schedule : NULL;
}
