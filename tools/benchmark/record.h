/* The CSV file of a run in progress. An older file stays as it is until there is a result to save. */
#ifndef RECORD_H
#define RECORD_H

#include "results.h"

#include <stdbool.h>

typedef struct {
	char *path, *command;
	const char *label;
	FILE *file;
	bool is_new; // there was no file before
	size_t saved;
} Record;

/* With no `path`, it names a new file under results/. Fails if the file cannot be written. */
Record open_record(const char *path, const char *label, char *const *command);

/* Returns false, with errno set, if the result was not saved. */
bool save_result(Record *record, const Result *result);

void close_record(Record *record);

/* Fails unless `path` is a folder afterwards. It makes the folders above it too. */
void make_folder(const char *path);

/* The word as a shell would need it. The caller frees it. */
char *shell_word(const char *word);

#endif
