/* Runs a solver on one case and gives the verdict. */
#ifndef TRIAL_H
#define TRIAL_H

#include "cases.h"
#include "results.h"

#include <stdbool.h>

typedef struct {
	char *const *command;
	double seconds; // the time limit
	const char *folder; // for the files of a running case, which stay there if it fails
} Rules;

typedef struct {
	Result result; // its strings are the case's
	char reason[256]; // why the verdict is not ok
} Trial;

/* Returns false if interrupted. Fails if the instance is bad or the command cannot start. */
bool run_trial(const Rules *rules, const Case *chosen, Trial *trial);

#endif
