/* Runs a solver once on one case and gives the verdict. */
#ifndef TRIAL_H
#define TRIAL_H

#include "../cases/tasks.h"
#include "../results/results.h"
#include "../system/build.h"

#include <stdbool.h>

typedef struct {
	char **command;
	double seconds; // the time limit
	char *folder; // for the files of a running case, which stay there if it fails
	bool keep; // they stay in any event
	Build build;
} Rules;

typedef struct {
	Result result; // its strings are the case's and the task's
	char reason[256]; // why the verdict is not ok
} Trial;

/* Where a file of a run is: `ending` is "in", "out" or "err". The caller frees it. */
char *trial_path(const Rules *rules, const Case *chosen, long seed, const char *ending);

/* It needs a process of its own. Returns false if it was disturbed, or the solver changed under it. Fails if the
 * instance is bad or the command cannot start. */
bool run_trial(const Rules *rules, const Case *chosen, const Task *task, Trial *trial);

#endif
