/* Comma-separated values, with quoting. Spreadsheets may save them with semicolons or tabs instead. */
#ifndef CSV_H
#define CSV_H

#include "../../common/tool.h"

#include <stdbool.h>
#include <stdio.h>

enum { MAX_FIELDS = 64 };

typedef struct {
	Fault fault; // after the first, no more records are read
	char *content, *next; // the whole file as UTF-8, and the place in it
	char separator;
	long line, next_line; // where the last record began, and where the next one does
	int fields;
	char *field[MAX_FIELDS]; // of the last record; they last until close_csv
} Csv;

void open_csv(Csv *csv, const char *path);
void close_csv(Csv *csv);

/* Reads the next record that is not blank, or returns false at the end and after a fault. */
bool next_record(Csv *csv);

/* Writes text so that next_record gives it back, and no spreadsheet takes it for a formula. */
void write_field(FILE *out, const char *text);

#endif
