/* Runs many cases, several at a time, and records each as it ends. */
#ifndef POOL_H
#define POOL_H

#include "record.h"
#include "trial.h"

enum { MOST_JOBS = 256 };

/* Adds the results in the order of the cases, and saves them in the order that they end.
 * Stops early on an interrupt, or when a case cannot be run. A run that is paused starts again. */
void run_cases(const Rules *rules, const Cases *cases, int jobs, Record *record, Results *results);

#endif
