/* The CSV file of a run in progress. An older file stays as it is until there is a result to save. */
#ifndef SAVING_H
#define SAVING_H

#include "results.h"

#include <stdbool.h>

typedef struct {
	char *path, *command; // close_results_file frees these
	const char *label;
	FILE *stream;
	bool is_new; // there was no file before
	size_t saved;
} ResultsFile;

/* Starts from the path, command and label. Returns false, with errno set, if the file cannot be written. */
bool open_results_file(ResultsFile *file);

/* Returns false, with errno set, if the result was not saved. */
bool save_result(ResultsFile *file, const Result *result);

void close_results_file(ResultsFile *file);

#endif
