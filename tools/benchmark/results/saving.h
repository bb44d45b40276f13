/* The CSV file of a run in progress. An older file stays as it is until there is a result to save. */
#ifndef SAVING_H
#define SAVING_H

#include "results.h"

#include <stdio.h>
#include <sys/types.h>

/* It starts from a path, which it takes over, and the origin of its rows. */
typedef struct {
	char *path;
	Results rows; // all that it holds, in case it has to be written again
	FILE *stream;
	off_t size; // after the last row
	bool is_new; // there was no file before
	bool is_ordinary; // not a pipe, a device or bench's own output, and so locked and watched
	bool is_displaced; // something else took its first path, and `path` is a new one
} ResultsFile;

/* The functions that return a bool return false, with errno set, if the file cannot be written. For this one,
 * EWOULDBLOCK means that another benchmark has the file. */
bool open_results_file(ResultsFile *file);

/* Takes these results, which the file holds already, as its first rows. */
bool continue_results_file(ResultsFile *file, const Results *saved);

bool save_result(ResultsFile *file, const Result *result);

/* Writes all the rows again, with a note, if the file was deleted or changed since the last one. */
bool confirm_saved(ResultsFile *file);

void close_results_file(ResultsFile *file);

#endif
