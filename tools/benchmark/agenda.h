/* What a benchmark runs: its cases, and the solver seeds of each. */
#ifndef AGENDA_H
#define AGENDA_H

#include "cases.h"
#include "options.h"

typedef struct {
	size_t place; // in the cases
	long seed; // the solver's, or NO_SEED
} Task;

typedef struct {
	Cases cases;
	Task *tasks; // case by case
	size_t count;
} Agenda;

/* It is empty only if a rerun finds nothing to do. */
void draw_up_agenda(const Options *options, Agenda *agenda);
void free_agenda(Agenda *agenda);

/* What to call this many of its tasks: cases or, if a case has several, runs. */
const char *task_noun(const Agenda *agenda, size_t count);

#endif
