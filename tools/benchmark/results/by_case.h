/* Each case's runs, taken together. */
#ifndef BY_CASE_H
#define BY_CASE_H

#include "results.h"

typedef struct {
	const Result *worst; // of its runs: it also names and describes the case
	const Result *first; // from which next_run leads to the others
	size_t runs;
	double loss, spread; // the mean, and the standard deviation between runs, which is NAN for a single one
	long lowest, best; // loss: of these runs, and of all that are known
	const char *best_run; // the file of that one, or NULL if it is among these
	double wall, cpu; // the most of any run, like the memory
	long memory;
} CaseRuns;

typedef struct {
	CaseRuns *at; // in the order of the results' cases, which must outlive them
	size_t count;
	size_t most_runs; // of any case
} ByCase;

/* The caller frees `at`. */
ByCase group_by_case(const Results *results);

/* How far its mean loss is above the best. */
double gap_of(const CaseRuns *entry);

/* By the largest loss, or by the largest gap. */
void sort_worst_first(CaseRuns *entries, size_t count);
void sort_by_gap(CaseRuns *entries, size_t count);

/* The mean over those of the members, which are places, that have repeats. NAN if none has. */
double mean_spread(const ByCase *by_case, const size_t *members, size_t count);

#endif
