/* What a benchmark runs: its cases, and the solver seeds of each. */
#ifndef TASKS_H
#define TASKS_H

#include "cases.h"
#include "variation.h"

#include <stdbool.h>

/* What the command line says about the cases. */
typedef struct {
	const char *families, *seeds, *rerun; // NULL if not given
	Folders folders;
	size_t worst; // how many cases to rerun, or 0 for all that can improve
	bool by_gap; // those are the cases behind their best, and not those below the ceiling
	int repeats; // 0 if not given
	Variation variation;
	size_t runs; // in all, if anything is varied, or else 0
	char *const *command; // the solver's, which may have a --seed to count from
} Choice;

typedef struct {
	size_t place; // in the cases
	long seed; // the solver's, or NO_SEED
	char *settings; // for its environment, like "A=1 B=2", or empty
} Task;

typedef struct {
	Cases cases;
	Task *at; // case by case
	size_t count;
	bool has_repeats; // some case has several
} Tasks;

/* It is empty only if a rerun finds nothing to do. */
void list_tasks(const Choice *choice, Tasks *tasks);
void free_tasks(Tasks *tasks);

/* What to call this many of its tasks: cases or, if a case has several, runs. */
const char *task_noun(const Tasks *tasks, size_t count);

#endif
