/* Comma-separated values, with quoting. Spreadsheets may save them with semicolons or tabs instead. */
#ifndef CSV_H
#define CSV_H

#include "../common/tool.h"

#include <stdio.h>

enum { MAX_FIELDS = 64 };

typedef struct {
	Reason reason; // after the first, no more records are read
	char *next; // the place in the whole file, which is held as UTF-8
	bool was_wide; // it was saved as UTF-16
	char separator;
	long line, next_line; // where the last record began, and where the next one does
	bool is_open_ended; // the file ended inside the last record's quotes
	int fields;
	char *field[MAX_FIELDS]; // of the last record; they outlive it
} Csv;

/* Writes text so that next_record gives it back, and no spreadsheet takes it for a formula. */
void write_field(FILE *out, const char *text);

/* Loads a file. If that fails, there is a reason and no record. */
void open_csv(Csv *csv, const char *path);

/* Reads the next record that is not blank, or returns false at the end and after a fault. */
bool next_record(Csv *csv);

/* Whether only white space is left. */
bool is_at_end(const Csv *csv);

#endif
