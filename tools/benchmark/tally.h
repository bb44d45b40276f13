/* Each case's runs, taken together. */
#ifndef TALLY_H
#define TALLY_H

#include "results.h"

typedef struct {
	const Result *worst; // of its runs: it also names and describes the case
	const Result *first, *last; // of its runs, with those of other cases in between
	size_t runs;
	double loss, spread; // the mean, and the standard deviation between runs
	long lowest; // loss
	double wall, cpu; // the most of any run, like the memory
	long memory;
} Tally;

typedef struct {
	Tally *at; // in the order of the results, which must outlive them
	size_t count;
	size_t most_runs; // of any case
} Tallies;

/* The caller frees `at`. */
Tallies tally_up(const Results *results);

/* The run of the case that follows `result`, or NULL after the last. */
const Result *next_run(const Tally *tally, const Result *result);

void sort_worst_first(Tally *tallies, size_t count);

/* NULL if there is no case of that name. */
const Tally *find_tally(const Tallies *tallies, const char *name);

/* Like strcmp, but runs of digits count as numbers: 1, 2, 10. */
int natural_order(const char *first, const char *second);

#endif
