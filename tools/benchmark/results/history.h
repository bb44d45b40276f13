/* The best loss of each instance over the saved runs: the CSV files under results/, in the current folder, and next to
 * the run in question. Nothing else is stored, so deleting a run forgets it. */
#ifndef HISTORY_H
#define HISTORY_H

#include "by_case.h"

typedef struct {
	long loss;
	size_t run; // its place in the paths
} Best;

/* It starts zeroed. */
typedef struct {
	char **paths;
	size_t path_count;
	Best *bests;
	size_t best_count;
	Index best_index, folders; // the folders are those that have been read
	bool tells_of_faults; // a malformed run is passed over with a note, and not silently
} History;

/* Adds the saved runs that count for the run in this file. */
void read_history(History *history, const char *csv);

/* Lowers each case's `best` to that of the saved runs. The history must outlive the cases. */
void recall_bests(const History *history, ByCase *by_case);

void free_history(History *history);

#endif
