/* The CSV file of a run in progress. An older file stays as it is until there is a result to save. */
#ifndef RECORD_H
#define RECORD_H

#include "results.h"

#include <stdbool.h>

typedef struct {
	char *path, *command; // close_record frees these
	const char *label;
	FILE *file;
	bool is_new; // there was no file before
	size_t saved;
} Record;

/* Starts from the path, command and label. Returns false, with errno set, if the file cannot be written. */
bool open_record(Record *record);

/* Returns false, with errno set, if the result was not saved. */
bool save_result(Record *record, const Result *result);

void close_record(Record *record);

#endif
