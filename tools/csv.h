/* Comma-separated values, with quoting. */
#ifndef CSV_H
#define CSV_H

#include "text.h"

enum { MAX_FIELDS = 64, MAX_FIELD = 1024 };

typedef struct {
	Text text;
	const char *path;
	long line; // where the last record began
	int fields;
	char field[MAX_FIELDS][MAX_FIELD + 1];
} Csv;

/* Closes the file that `csv`, which starts zeroed, had before. */
void open_csv(Csv *csv, const char *path);

/* Reads the next record that is not blank, or returns false at the end. Fails if it is malformed. */
bool next_record(Csv *csv);

/* Writes text so that next_record gives it back, and no spreadsheet takes it for a formula. */
void write_field(FILE *out, const char *text);

#endif
