/* Comma-separated values, with quoting. Spreadsheets may save them with semicolons or tabs instead. */
#ifndef CSV_H
#define CSV_H

#include <stdbool.h>
#include <stdio.h>

enum { MAX_FIELDS = 64 };

typedef struct {
	const char *path;
	char *content, *next; // the whole file as UTF-8, and the place in it
	char separator;
	long line, next_line; // where the last record began, and where the next one does
	int fields;
	char *field[MAX_FIELDS]; // of the last record; they last until the next open_csv
} Csv;

/* Lets go of the file that `csv`, which starts zeroed, had before. */
void open_csv(Csv *csv, const char *path);

/* Reads the next record that is not blank, or returns false at the end. Fails if it is malformed. */
bool next_record(Csv *csv);

/* Writes text so that next_record gives it back, and no spreadsheet takes it for a formula. */
void write_field(FILE *out, const char *text);

#endif
