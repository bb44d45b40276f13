#include "history.h"

#include "../../common/tool.h"
#include "../system/paths.h"
#include "format.h"

#include <dirent.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A result is filed under its instance's checksum and under this, where one that has no checksum can find it. */
static const uint64_t ANY_CHECKSUM = UINT64_MAX;

static char *key_of(const Result *result, uint64_t checksum) {
	return text_of("%" PRIx64 " %ld %ld %ld %ld %s", checksum, result->buyers, result->days, result->boxes,
				   result->room, result->name);
}

static void file_result(History *history, const Result *result, uint64_t checksum) {
	char *key = key_of(result, checksum);
	Best best = {loss_of(result), history->path_count - 1};
	size_t place = claim_place(&history->best_index, key, history->best_count);
	if (place == history->best_count) {
		history->bests = extend(history->bests, history->best_count, sizeof best);
		history->bests[history->best_count++] = best;
	}
	if (best.loss < history->bests[place].loss) history->bests[place] = best;
	free(key);
}

static void read_run(History *history, const char *path) {
	Results results = {0};
	Fault fault;
	if (!ends_with(path, ".csv") || is_stream(path) || !looks_like_results(path)) return;
	if (try_results(path, &results, &fault)) {
		history->paths = extend(history->paths, history->path_count, sizeof *history->paths);
		history->paths[history->path_count++] = text_of("%s", path);
		for (size_t r = 0; r < results.count; r++) {
			file_result(history, &results.at[r], results.at[r].checksum);
			file_result(history, &results.at[r], ANY_CHECKSUM);
		}
	} else if (history->tells_of_faults) {
		fprintf(stderr, "%s: %s; it does not count for the best losses\n", path, fault.text);
	}
	free_results(&results);
}

/* Calls `visit` for each entry that is not hidden. `folder` is empty, or ends in a slash. */
static void visit_folder(History *history, const char *folder, void (*visit)(History *history, const char *path)) {
	struct dirent **entries = NULL;
	int count = scandir(*folder ? folder : ".", &entries, NULL, alphasort);
	for (int e = 0; e < count; e++) {
		char *path = text_of("%s%s", folder, entries[e]->d_name);
		if (entries[e]->d_name[0] != '.') visit(history, path);
		free(path);
		free(entries[e]);
	}
	free(entries);
}

static void read_folder(History *history, const char *folder) {
	char *whole = realpath(*folder ? folder : ".", NULL);
	size_t known = history->folders.used;
	if (whole && claim_place(&history->folders, whole, known) == known) visit_folder(history, folder, read_run);
	free(whole);
}

static void read_subfolder(History *history, const char *path) {
	char *folder = text_of("%s/", path);
	read_folder(history, folder);
	free(folder);
}

void read_history(History *history, const char *csv) {
	char *own_folder = folder_part(csv);
	if (!history->folders.used) {
		read_folder(history, "");
		read_folder(history, "results/");
		visit_folder(history, "results/", read_subfolder);
	}
	read_folder(history, own_folder);
	free(own_folder);
}

static void recall_best(const History *history, CaseRuns *entry, uint64_t checksum) {
	char *key = key_of(entry->first, checksum);
	size_t place = place_of(&history->best_index, key);
	free(key);
	if (place == NOWHERE || history->bests[place].loss >= entry->best) return;
	entry->best = history->bests[place].loss;
	entry->best_run = history->paths[history->bests[place].run];
}

void recall_bests(const History *history, ByCase *by_case) {
	for (CaseRuns *entry = by_case->at; entry < by_case->at + by_case->count; entry++) {
		uint64_t checksum = entry->first->checksum;
		recall_best(history, entry, checksum == NO_CHECKSUM ? ANY_CHECKSUM : checksum);
		recall_best(history, entry, NO_CHECKSUM);
	}
}

void free_history(History *history) {
	for (size_t p = 0; p < history->path_count; p++) free(history->paths[p]);
	free(history->paths);
	free(history->bests);
	free_index(&history->best_index);
	free_index(&history->folders);
}
