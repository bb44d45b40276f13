/* The tables that bench prints. */
#ifndef REPORT_H
#define REPORT_H

#include "results.h"

typedef enum { BY_FAMILY, BY_BUYERS, BY_DAYS, BY_SUPPLY, GROUPINGS } Grouping;

/* Fails, with the choices, on a bad name. */
Grouping grouping_named(const char *name);

void print_summary(const Results *results, Grouping grouping);
void print_worst(const Results *results, size_t count);

/* Pairs two runs by case name, and lists up to `count` regressions. Fails if nothing pairs. */
void print_comparison(const Results *before, const Results *after, size_t count);

#endif
