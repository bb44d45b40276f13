/* The command line of bench. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "cases/tasks.h"
#include "report/summary.h"
#include "running/solvers.h"

enum { MOST_JOBS = 256 };

typedef enum { RUN, SHOW, COMPARE } Verb;

typedef struct {
	Verb verb;
	const char *files[MOST_RUNS]; // to show or compare
	int file_count;
	Layout layout;
	Choice choice;
	Setup setup;
	int jobs;
} Options;

/* Prints the help, or fails with the cause, unless the words make a whole request. */
Options parse_options(int argc, char **argv);

#endif
