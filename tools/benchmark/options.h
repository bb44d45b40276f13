/* The command line of bench. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "field.h"
#include "summary.h"

enum { MOST_JOBS = 256 };

typedef enum { RUN, SHOW, COMPARE } Verb;

typedef struct {
	const char *program, *csv, *label; // the last two may be NULL
} Beside;

typedef struct {
	Verb verb;
	const char *files[MOST_RUNS]; // to show or compare
	int file_count;
	Layout layout;
	bool worst_given;
	const char *families, *seeds, *folder, *rerun, *csv, *label, *keep; // NULL if not given
	int jobs, repeats; // the repeats are 0 if not given
	double seconds; // the time limit
	char *const *command;
	Beside beside[MOST_RUNS - 1];
	int beside_count;
} Options;

/* Prints the help, or fails with the cause, unless the words make a whole request. */
Options parse_options(int argc, char **argv);

#endif
