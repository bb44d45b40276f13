/* Runs many cases, several at a time, and records each as it ends. */
#ifndef WORKERS_H
#define WORKERS_H

#include "../cases/tasks.h"
#include "solvers.h"

/* Every solver runs a task before any starts the next, and they take turns to go first. Each gets its results in the
 * order of the tasks, and saves them in the order that they end. What its file holds already is not run again.
 * Stops early on an interrupt, or when a case cannot be run. A run that is paused starts again. */
void run_tasks(const Tasks *tasks, Solvers *solvers, int jobs);

#endif
