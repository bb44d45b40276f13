/* Benchmark results, and their CSV file. */
#ifndef RESULTS_H
#define RESULTS_H

#include "../system/command.h"

#include <stddef.h>
#include <stdio.h>

typedef enum { OK, INVALID, CRASHED, OVER_TIME, VERDICTS } Verdict;
extern const char *const VERDICT_NAMES[VERDICTS];

/* One run of the solver on one case. */
typedef struct {
	char *name, *family;
	char *file; // of the instance, or empty if it is generated
	long seed; // the solver's, if bench chose it
	long buyers, days, boxes, room; // room is the sum of the limits
	Verdict verdict;
	long score;
	double wall, cpu; // seconds
	long memory; // peak, in KiB
} Result;

typedef struct {
	Result *at;
	size_t count;
	char *label, *command; // NULL or empty if not known
} Results;

long loss_of(const Result *result);

/* Appends a result, with copies of its strings. */
void add_result(Results *results, Result result);
void free_results(Results *results);

void write_header(FILE *csv);
void write_result(FILE *csv, const Result *result, const char *label, const char *command);

/* Columns are found by name, and unknown ones are skipped. Those of version 2 may be missing.
 * Fails, with the line, if malformed. */
void read_results(const char *path, Results *results);

#endif
