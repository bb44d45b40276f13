/* The results of one solver's benchmark. */
#ifndef RESULTS_H
#define RESULTS_H

#include "../../common/index.h"
#include "../system/command.h"

#include <stdbool.h>

typedef enum { OK, INVALID, CRASHED, OVER_TIME, VERDICTS } Verdict;
extern const char *const VERDICT_NAMES[VERDICTS];

enum { NO_CHECKSUM = 0 }; // files before version 3 have none

/* One run of the solver on one case. */
typedef struct {
	char *name, *family;
	char *file; // of the instance, or empty if it is generated
	char *settings; // that --vary put in the solver's environment, like "A=1 B=2", or empty
	long seed; // the solver's, if bench chose it
	long buyers, days, boxes, room; // room is the sum of the limits
	uint64_t checksum; // of the instance's values
	Verdict verdict;
	long score;
	double wall, cpu; // seconds
	long memory; // peak, in KiB
	size_t to_next; // how far on the next run of its case is in its Results, or 0
} Result;

/* What all the results of a benchmark share. What an older file does not record is empty or 0. */
typedef struct {
	char *label, *command;
	uint64_t build; // the checksum of the solver's files
	double seconds; // the time limit
	size_t planned; // results, once the benchmark is complete
} Origin;

/* The places of a case's runs. */
typedef struct {
	size_t first, last;
} Span;

/* It starts zeroed. */
typedef struct {
	Origin origin; // its strings are NULL until it is set
	Result *at;
	size_t count;
	Span *cases; // in the order of their first runs
	size_t case_count;
	Index case_index, run_index;
} Results;

long loss_of(const Result *result);

/* As far as the two can tell. */
bool is_same_instance(const Result *first, const Result *second);

/* These two copy the strings. */
void set_origin(Results *results, Origin origin);
void add_result(Results *results, Result result);

/* The first run of a case, or its run with this seed. NULL if there is none. */
const Result *find_case(const Results *results, const char *name);
const Result *find_run(const Results *results, const char *name, long seed);

/* The next run of the same case, or NULL. */
const Result *next_run(const Result *result);

/* NO_SEED if none has one. */
long lowest_seed(const Results *results);

bool is_partial(const Results *results);

void free_results(Results *results);

#endif
