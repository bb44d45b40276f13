/* The CSV file of a benchmark's results. It is written in version 3, and read in any. */
#ifndef FORMAT_H
#define FORMAT_H

#include "../../common/tool.h"
#include "results.h"

#include <stdio.h>

void write_header(FILE *csv);
void write_result(FILE *csv, const Result *result, const Origin *origin);

/* Columns are found by name, and unknown ones are skipped. Those after version 1 may be missing.
 * The first fails if the file is malformed, and the second returns false. */
void read_results(const char *path, Results *results);
bool try_results(const char *path, Results *results, Fault *fault);

/* Whether the file opens with something like a header of results. It reads no more than that. */
bool looks_like_results(const char *path);

/* Whether the file is laid out as write_header would, so that write_result can add to it. */
bool has_own_header(const char *path);

#endif
