/* The command line of bench. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "field.h"
#include "summary.h"
#include "trial.h"

typedef enum { RUN, SHOW, COMPARE } Verb;

typedef struct {
	Verb verb;
	const char *files[MOST_RUNS]; // to show or compare
	int file_count;
	Layout layout;
	bool worst_given;
	const char *families, *seeds, *folder, *rerun, *csv, *label; // NULL if not given, but for the label
	int jobs;
	Rules rules; // its folder is NULL without --keep
} Options;

/* Prints the help, or fails with the cause, unless the words make a whole request. */
Options parse_options(int argc, char **argv);

#endif
