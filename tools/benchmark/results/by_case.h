/* Each case's runs, taken together. */
#ifndef BY_CASE_H
#define BY_CASE_H

#include "results.h"

typedef struct {
	const Result *worst; // of its runs: it also names and describes the case
	const Result *first, *last; // of its runs, with those of other cases in between
	size_t runs;
	double loss, spread; // the mean, and the standard deviation between runs
	long lowest; // loss
	double wall, cpu; // the most of any run, like the memory
	long memory;
} CaseRuns;

typedef struct {
	CaseRuns *at; // in the order of the results, which must outlive them
	size_t count;
	size_t most_runs; // of any case
} ByCase;

/* The caller frees `at`. */
ByCase group_by_case(const Results *results);

/* The run of the case that follows `result`, or NULL after the last. */
const Result *next_run(const CaseRuns *entry, const Result *result);

void sort_worst_first(CaseRuns *by_case, size_t count);

/* NULL if there is no case of that name. */
const CaseRuns *find_case(const ByCase *by_case, const char *name);

#endif
