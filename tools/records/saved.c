/* Finds the saved runs. */
#include "records.h"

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
	if (*reason.text && saved->has_header && names_faults) tell("%s: %s; skipped", path, reason.text);
	if (names_faults) mention_torn_row(saved);
	return *reason.text || !saved->count ? NULL : saved;
}
